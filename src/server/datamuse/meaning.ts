import { compareText } from '../../common/collections.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Scored } from '../../repository/types.js';
import { MAX_RESULTS } from '../limits.js';

/** The part of a score that comes from the thesaurus, for a term that it holds. Chosen by eye. */
const THESAURUS_SHARE = 0.5;

/** The words that a text describes and, where it is a word or a set phrase, its synonyms. */
export async function meaningLike(ds: DictoSaurus, text: string): Promise<Scored[]> {
  const { fold } = ds.configuration;
  const options = { limit: MAX_RESULTS };
  const synonyms = await ds.synonymsOf(text, options);
  const share = synonyms.length > 0 ? THESAURUS_SHARE : 0;
  const scores = new Map<string, number>();
  const add = (found: Scored[], weight: number): void => {
    for (const { term, score } of found)
      scores.set(fold(term), (scores.get(fold(term)) ?? 0) + (weight * score) / found[0].score);
  };
  add(await ds.wordsMeaning(text, options), 1 - share);
  add(synonyms, THESAURUS_SHARE);
  scores.delete(fold(text));
  for (const { term } of await ds.antonymsOf(text, options)) scores.delete(fold(term));
  const found = [...scores].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
  return found.map(([term, score]) => ({ term, score: score / found[0][1] }));
}
