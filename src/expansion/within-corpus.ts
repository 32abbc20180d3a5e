import { commonerWordFor } from '../autocorrect/overlays/corpus-slips.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import { BoundedCache, roundScore } from '../common/collections.js';
import type { Corpus } from '../corpus/corpus.js';
import type { SenseIndex } from '../repository/indexes.js';
import type { Scored } from '../repository/types.js';
import type { Expansion, ExpansionGroup } from './expansion.js';
import type { ExpansionSettings } from './options.js';

/** What fitting alternatives to a corpus needs. */
export interface CorpusView {
  corpus: Corpus;
  dictionary: SenseIndex;
  spelling: SpellingIndex;
  settings: ExpansionSettings;
}

const REMEMBERED_WORDS = 50_000;
const commonerWords = new WeakMap<SpellingIndex, BoundedCache<string, Scored | null>>();

/**
 * The commoner word of the corpus for which a key may be a typo. A word with senses or forms is
 * never a typo, however rare it is in the corpus.
 */
async function findCommonerWord(view: CorpusView, key: string): Promise<Scored | undefined> {
  const { corpus, dictionary, spelling } = view;
  if (!corpus.words.has(key) || corpus.analyzer.stopWords.has(key)) return undefined;
  const rows = await Promise.all([dictionary.membershipsOf([key]), dictionary.formsOf([key])]);
  return rows.flat().length > 0 ? undefined : commonerWordFor(spelling, corpus, key);
}

async function correctionsOfCorpusTypo(view: CorpusView, key: string): Promise<Expansion[]> {
  const weight = view.settings.weights.correction;
  if (weight === 0) return [];
  const cache = commonerWords.get(view.spelling) ?? new BoundedCache(REMEMBERED_WORDS);
  commonerWords.set(view.spelling, cache);
  let word = cache.get(key);
  if (word === undefined) cache.set(key, (word = (await findCommonerWord(view, key)) ?? null));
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
export async function withinCorpus(
  view: CorpusView,
  alternatives: Expansion[],
): Promise<Expansion[]> {
  const { corpus, settings } = view;
  const { fold } = corpus.analyzer;
  const typed = alternatives.filter(({ kind }) => kind === 'exact');
  const corrections =
    typed.length > 0 ? await correctionsOfCorpusTypo(view, fold(typed[0].term)) : [];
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

export async function groupsWithinCorpus(
  view: CorpusView,
  groups: ExpansionGroup[],
): Promise<void> {
  for (const group of groups) {
    if (group.quoted || group.prefix || group.excluded) continue;
    group.alternatives = await withinCorpus(view, group.alternatives);
  }
}
