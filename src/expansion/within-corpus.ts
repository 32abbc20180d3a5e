import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import { roundScore } from '../common/collections.js';
import type { Corpus } from '../corpus/corpus.js';
import type { Scored } from '../repository/types.js';
import { commonerWordFor } from './corpus-slips.js';
import type { Expander } from './expander.js';
import type { Expansion } from './expansion.js';
import type { ExpansionSettings } from './options.js';

/** What fitting alternatives to a corpus needs. */
export interface CorpusView {
  corpus: Corpus;
  expander: Expander;
  spelling: SpellingIndex;
  settings: ExpansionSettings;
}

/**
 * The commoner word of the corpus for which a key may be a typo. A word with senses or forms is
 * never a typo, however rare it is in the corpus.
 */
function findCommonerWord(view: CorpusView, key: string): Scored | undefined {
  const {
    corpus,
    expander: { dictionary },
    spelling,
  } = view;
  if (!corpus.words.has(key) || corpus.analyzer.stopWords.has(key)) return undefined;
  const rows = [dictionary.membershipsOf([key]), dictionary.formsOf([key])];
  return rows.flat().length > 0 ? undefined : commonerWordFor(spelling, corpus, key);
}

function correctionsOfCorpusTypo(view: CorpusView, key: string): Expansion[] {
  const weight = view.settings.weights.correction;
  if (weight === 0) return [];
  const word = (view.expander.termOf(key).commonerWord ??= findCommonerWord(view, key) ?? false);
  return word
    ? [{ term: word.term, score: roundScore(weight * word.score), kind: 'correction' }]
    : [];
}

/**
 * Drops the alternatives that no document has. An engine scores a rare term above a common one, so
 * a rare alternative is scaled down by the ratio of the two IDFs.
 *
 * If three of six documents have `sofa` (IDF 0.69) and one has `couch` (IDF 1.54), then `couch`
 * falls from 0.6 to 0.6 × 0.69 / 1.54 = 0.27.
 */
export function withinCorpus(view: CorpusView, alternatives: Expansion[]): Expansion[] {
  const { corpus, settings } = view;
  const { fold } = corpus.analyzer;
  const typed = alternatives.filter(({ kind }) => kind === 'exact');
  const corrections = typed.length > 0 ? correctionsOfCorpusTypo(view, fold(typed[0].term)) : [];
  const taken = new Set(alternatives.map(({ term }) => fold(term)));
  const present = [...alternatives, ...corrections.filter(({ term }) => !taken.has(fold(term)))]
    .map((alternative) => ({
      alternative,
      documents: corpus.documentsWith(fold(alternative.term)),
    }))
    .filter(({ documents }) => documents > 0);
  // They come best first, so this is the typed word or, if no document has that, what stands for it.
  const ceiling = corpus.idfOf(present[0]?.documents ?? 0);
  const others = present
    .filter(({ alternative }) => alternative.kind !== 'exact')
    .map(({ alternative, documents }) => ({
      ...alternative,
      score: roundScore(alternative.score * Math.min(1, ceiling / corpus.idfOf(documents))),
    }));
  return [...typed, ...others.sort((a, b) => b.score - a.score)].slice(0, settings.limit);
}
