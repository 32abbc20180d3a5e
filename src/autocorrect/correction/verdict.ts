import { roundScore } from '../../common/collections.js';
import type { Scored } from '../../repository/types.js';
import { writeLike } from '../../text/casing.js';
import { scriptTestFor } from '../../text/scripts.js';
import { isAccountedFor } from '../evidence/word-evidence.js';
import { mostDoubtFor } from '../ranking/doubt.js';
import type { Typed } from '../ranking/hypothesis.js';
import { isSafe } from '../ranking/safeguards.js';
import { scoredSuggestions } from '../suggestions.js';
import type { CorrectionSettings } from './corrections.js';
import { isKnownWordIn, type Judgement } from './judgement.js';

export interface Verdict {
  /** Null when the word is only reported. */
  replacement: string | null;
  suggestions: Scored[];
}

/**
 * A word is reported if its chance of being right is below this. A needless report costs less than
 * a missed slip, so one real slip in five reports is enough.
 */
const SURELY_RIGHT = 0.8;

/**
 * Nearly any shorter name is one edit from some word. A word in lower case may be one letter
 * shorter.
 */
const SHORTEST_EVIDENT_SLIP = 5;

/** No list has it, the text has it once, and it is one edit from a word: `Livbrary`, `thinngs`. */
function looksLikeSlip({ key, evidence, candidates, setting }: Typed): boolean {
  return (
    key.length >= SHORTEST_EVIDENT_SLIP - Number(setting?.capitals === 'none') &&
    !evidence.usage &&
    setting?.repeats === 0 &&
    candidates.some(
      (other) => other.edits === 1 && other.strategy !== 'split' && !key.startsWith(other.key),
    )
  );
}

/** Known words are so many that one is reported only if it is about as likely wrong as right. */
const RIGHT_KNOWN_WORD = 0.6;

/**
 * A known word is replaced only if its chance of being right is below this share of what the
 * threshold allows. At this share `realWords` replaced under one word in 10,000 of correct prose.
 */
const KNOWN_WORD_DOUBT = 0.5;

function mayReplace(judgement: Judgement, { threshold, realWords }: CorrectionSettings): boolean {
  const { typed, ranking, fixedChance } = judgement;
  const best = ranking.ranked.at(0);
  if (!best || best.chance < threshold) return false;
  if (fixedChance) return true;
  const isWithin = (doubt: number): boolean => !(ranking.asTyped > (1 - threshold) * doubt);
  if (!isSafe(best.candidate, typed)) return false;
  if (isKnownWordIn(judgement)) return realWords === true && isWithin(KNOWN_WORD_DOUBT);
  return isWithin(mostDoubtFor(best.candidate, typed));
}

/** What to do about a word. Undefined leaves it alone, as a name or a word in use. */
export function verdictOn(judgement: Judgement, settings: CorrectionSettings): Verdict | undefined {
  const { suspect, typed, ranking } = judgement;
  const { limit } = settings;
  const { language } = typed.lexicon;
  const best = ranking.ranked.at(0);
  if (typed.known && ranking.asTyped > RIGHT_KNOWN_WORD) return undefined;
  const script = scriptTestFor(language);
  if (!script.test(typed.key) && (!best || script.test(best.candidate.key))) return undefined;

  const write = writeLike(suspect.term, language);
  const isSure = mayReplace(judgement, settings);
  // A word in lower case is always reported unless a list, an affix or a compound accounts for it.
  const isExcused = suspect.capitals !== 'none' || isAccountedFor(typed.evidence);
  const similarWord = typed.setting.history?.similarWord;
  const isDoubtful =
    ranking.asTyped < SURELY_RIGHT || similarWord !== undefined || looksLikeSlip(typed);
  if (!isSure && isExcused && !isDoubtful) return undefined;

  const suggestions = scoredSuggestions(ranking, limit);
  // The ranker knows only the dictionary's words, and the text's own name may be the one meant.
  if (similarWord && !isSure && (best?.chance ?? 0) < 0.5)
    suggestions.unshift({ term: similarWord, score: roundScore(1 - ranking.asTyped) });
  return {
    replacement: isSure ? write(best!.candidate.term) : null,
    suggestions: suggestions
      .slice(0, limit)
      .map(({ term, score }) => ({ term: write(term), score })),
  };
}
