import type { FormRecord } from '../../../src/readers/records.js';
import type { Lexicon } from '../lexicon.js';
import type { InflectionTable } from './table.js';

/* SCOWL lists forms that are only possible. These rules were set by reading what they leave out. */

/** A noun that is used this many times as often as its plural is really another word: `are`. */
const PLURAL_RATIO = 1000;

/** Uses in a billion. The plural of a rarer word may be missing from the lists by chance. */
const COMMON_WORD = 5000;

/** Adjectives of one syllable, and those that end like `cosy`, `nimble` or `hollow`. */
const TAKES_DEGREES = /^(?:y|s?qu|[^aeiouy]*)[aeiou]+[^aeiouy]*e?$|(?:y|ie|[^aeiou]le|ow)$/;

/** Removes the forms that nobody writes: `ares`, `livest`, `goldener`. */
export function removeUnusedForms(table: InflectionTable, { lists, wordCounts }: Lexicon): void {
  const usesOf = (word: string): number =>
    (lists.wikipedia.get(word) ?? 0) + (lists.subtitles.get(word) ?? 0);

  const isUnusedPlural = ({ term, lemma }: FormRecord): boolean => {
    if (term === lemma || !table.isForm(lemma) || usesOf(lemma) < COMMON_WORD) return false;
    if (lemma.endsWith('ing')) return usesOf(term) === 0 && !wordCounts.has(term);
    return usesOf(term) * PLURAL_RATIO < usesOf(lemma);
  };
  const isUnusedDegree = ({ lemma }: FormRecord): boolean => {
    const comparatives = table.formsOf(lemma, 'adjective', 'comparative');
    const superlatives = table.formsOf(lemma, 'adjective', 'superlative');
    // Wikipedia has foreign names that look like comparatives.
    const isSeen =
      [...comparatives, ...superlatives].every((form) => wordCounts.has(form)) ||
      superlatives.some((form) => usesOf(form) > 0) ||
      comparatives.some((form) => lists.subtitles.has(form));
    return comparatives.length === 0 || !(isSeen || TAKES_DEGREES.test(lemma));
  };

  table.remove((form) =>
    form.kind === 'plural'
      ? isUnusedPlural(form)
      : form.partOfSpeech === 'adjective' && isUnusedDegree(form),
  );
}
