import type { Dialect } from '../../repository/types.js';
import { candidateByRule } from '../candidates/candidate.js';
import { NO_EVIDENCE } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Typed } from '../ranking/hypothesis.js';
import type { Ranking } from '../ranking/rank.js';
import type { ContextFit, Setting } from '../ranking/setting.js';
import type { Suspect } from './suspects.js';
import type { WordAnalyses } from './word-analyses.js';

export interface ProofreadingSettings {
  offensive: boolean;
  isQuery?: boolean;
  dialect?: Dialect;
  realWords?: boolean;
  /** To share between texts. Without it, each text has its own. */
  analyses?: WordAnalyses;
}

/** A word of a text that is to be judged, with its candidates and its context. */
export interface Case {
  suspect: Suspect;
  typed: Typed & { setting: Setting };
  /** The chance of its one candidate, where there is nothing to rank. */
  fixedChance?: number;
}

/** A word of a text, and what it is taken for. */
export interface Judgement extends Case {
  ranking: Ranking;
}

export function caseWithFixedChance(
  suspect: Suspect,
  lexicon: Lexicon,
  key: string,
  term: string,
  chance: number,
): Case {
  const setting = {
    isQuery: false,
    capitals: suspect.capitals,
    unknownNeighbours: 0,
    fits: new Map<string, ContextFit>(),
  };
  const candidates = [candidateByRule(key, term)];
  const typed = { key: suspect.key, lexicon, evidence: NO_EVIDENCE, candidates, setting };
  return { suspect, typed, fixedChance: chance };
}
