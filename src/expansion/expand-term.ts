import { isAccountedFor } from '../autocorrect/evidence/word-evidence.js';
import { settingOf } from '../autocorrect/ranking/setting.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import { rankTerm, scoredSuggestions } from '../autocorrect/suggestions.js';
import { expandCorrections } from './alternatives/corrections.js';
import type { Expander } from './expander.js';
import type { Expansion } from './expansion.js';
import { alternativesFor, LEAST_CORRECTION } from './alternatives/of-span.js';
import { spanOf } from './spans/words.js';

const EVERY_CANDIDATE = { limit: Infinity, offensive: false };

/** Expands a key as it would be in a query, without correcting it. */
function asTyped(expander: Expander, key: string, term = key): Expansion[] {
  const alternatives = alternativesFor(expander, spanOf(expander.termOf(key), 0, key.length), true);
  return [{ term, score: 1, kind: 'exact' }, ...alternatives.slice(1)];
}

export function expandTerm(expander: Expander, spelling: SpellingIndex, key: string): Expansion[] {
  if (key === '') return [];
  const word = expander.dictionary.words([key]).get(key) ?? spelling.words([key]).get(key);
  if (word) {
    const isPlain = word.spellings.includes(key) && key.length > 1;
    return asTyped(expander, key, isPlain ? key : word.spellings[0]);
  }
  const own = asTyped(expander, key);
  // A thesaurus that the user supplies may know a term that the dictionary does not.
  if (expander.alternativesOf(key).length > 0) return own;
  if (/\p{N}/u.test(key)) return own.length > 1 ? own : [];

  const ranking = rankTerm(spelling, key, EVERY_CANDIDATE, settingOf(true, 'none'));
  const likely = scoredSuggestions(ranking, Infinity).filter(
    ({ score }) => score >= LEAST_CORRECTION,
  );
  const corrections = expandCorrections(expander, key, likely);
  const isLikeAWord = ranking.ranked.length > 0 || isAccountedFor(ranking.typed.evidence);
  const isRight = ranking.asTyped >= 0.5 && isLikeAWord;
  if (isRight && own.length > 1) return own;
  return [...(isRight ? own : []), ...corrections].slice(0, expander.settings.limit);
}
