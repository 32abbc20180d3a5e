import { isAccountedFor } from '../autocorrect/evidence/word-evidence.js';
import { ONE_WORD_QUERY } from '../autocorrect/ranking/setting.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import { rankTerm, scoredSuggestions } from '../autocorrect/suggestions.js';
import type { Expander } from './expander.js';
import type { Expansion } from './expansion.js';

/** A guess below this is noise. */
export const LEAST_CORRECTION = 0.05;

export async function expandTerm(
  expander: Expander,
  spelling: SpellingIndex,
  key: string,
): Promise<Expansion[]> {
  if (key === '') return [];
  const word = (await (expander.corpus ? spelling : expander).words([key])).get(key);
  // A thesaurus from elsewhere may know a term that the dictionary does not.
  const { alone } = (await expander.alternativesOf([key])).get(key)!;
  if (word || alone.length > 0) {
    const term =
      !word || (word.spellings.includes(key) && key.length > 1) ? key : word.spellings[0];
    return [{ term, score: 1, kind: 'exact' }, ...alone.map((each) => ({ ...each }))];
  }
  if (/\p{N}/u.test(key)) return [];
  const ranking = await rankTerm(
    spelling,
    key,
    { limit: Infinity, offensive: false },
    ONE_WORD_QUERY,
  );
  const likely = scoredSuggestions(ranking, Infinity).filter(
    ({ score }) => score >= LEAST_CORRECTION,
  );
  const expansions = await expander.throughCorrections(key, likely);
  const isLikeAWord = ranking.ranked.length > 0 || isAccountedFor(ranking.typed.evidence);
  if (ranking.asTyped >= 0.5 && isLikeAWord)
    expansions.unshift({ term: key, score: 1, kind: 'exact' });
  return expansions.slice(0, expander.settings.limit);
}
