import type { Dialect } from '../../repository/types.js';
import { candidateByRule } from '../candidates/candidate.js';
import { NO_EVIDENCE } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Typed } from '../ranking/hypothesis.js';
import { rank, type Ranking } from '../ranking/rank.js';
import { settingOf, type Setting } from '../ranking/setting.js';
import type { Sentences } from './sentences.js';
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

/** Two words that may be one count as known too, but one of them is not. */
export const isKnownWordIn = ({ typed }: Case): boolean =>
  typed.known !== undefined && !typed.key.includes(' ');

export function caseWithFixedChance(
  suspect: Suspect,
  lexicon: Lexicon,
  key: string,
  term: string,
  chance: number,
): Case {
  const setting = settingOf(false, suspect.capitals);
  const candidates = [candidateByRule(key, term)];
  const typed = { key: suspect.key, lexicon, evidence: NO_EVIDENCE, candidates, setting };
  return { suspect, typed, fixedChance: chance };
}

/**
 * The cases whose candidates have some chance. Of two that start at neighbouring words it keeps the
 * likelier, since one slip makes both look wrong.
 */
export function likeliestApart(cases: Case[], sentences: Sentences, leastChance = 0): Case[] {
  const kept: { each: Case; chance: number }[] = [];
  for (const each of cases) {
    const chance = 1 - rank(each.typed).asTyped;
    if (chance < leastChance) continue;
    const last = kept.at(-1);
    const { place } = each.suspect;
    if (last?.each.suspect.place !== place - 1 || !sentences.neighbour(place, -1))
      kept.push({ each, chance });
    else if (chance > last.chance) Object.assign(last, { each, chance });
  }
  return kept.map(({ each }) => each);
}
