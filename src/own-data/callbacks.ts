import { segmentsInMemory, type IndexSettings } from '../autocorrect/lexicon/build-segments.js';
import { Lexicon } from '../autocorrect/lexicon/lexicon.js';
import { matchesPattern } from '../autocorrect/completion/wildcards.js';
import { checkFunction, checkK, checkOptions } from '../common/arguments.js';
import { batched } from '../common/batched.js';
import { distinct } from '../common/collections.js';
import { callbackFailed } from '../common/errors.js';
import { Pending, together } from '../common/steps.js';
import { ShortPattern } from '../fuzz/metrics/short-pattern.js';
import type { VocabularyIndex } from '../overlay/vocabulary-index.js';
import type { Store } from '../repository/access.js';
import type { Word } from '../repository/indexes.js';
import { createAnalyzer, type Configuration } from '../text/analyzer.js';
import { lowerCaseFold, type Fold } from '../text/fold.js';
import { gramsCovering, gramsNear } from './gram-guesses.js';
import { byKey, entriesOf, type TermLists } from './in-memory.js';
import {
  PLAIN_FREQUENCY,
  plainIndex,
  plainStore,
  plainWords,
  type ListSource,
  type PlainData,
} from './plain-index.js';

/** Takes lower-case keys, and gives the lists of those that it holds. */
export type BatchCallback = (keys: string[]) => Promise<TermLists> | TermLists;

/** The callbacks and options of `DictoSaurus.async`. */
export interface AsyncOptions {
  /** Gives the definitions of each term. A known word with no definition has an empty list. */
  vocabulary: BatchCallback;
  /** Gives the synonyms of each term, best first. */
  synonymsIndex?: BatchCallback;
  /**
   * Gives the words that hold each k-gram. `$` marks a word's edges, so `cat` holds `$ca`, `cat`
   * and `at$`.
   */
  kGramIndex?: BatchCallback;
  /** The length of the grams in `kGramIndex`. The default is 3. */
  k?: number;
  /** The parts of the analyzer to replace, such as the stop words or the tokenizer. */
  configuration?: Configuration;
}

/** Of the words that share a gram with a key, this many of the nearest are ranked in full. */
const NEAREST_WORDS = 200;

const pattern = new ShortPattern();

/** Asks a callback about each key once, and checks its answers. */
function askOnce(name: string, callback: BatchCallback | undefined, fold: Fold): ListSource {
  const lists = new Map<string, string[]>();
  if (!callback) return () => lists;
  const answered = new Set(['']);
  const asked = new Map<string, Promise<void>>();
  const ask = batched(async (keys: string[]): Promise<void> => {
    let answer: unknown;
    try {
      answer = await callback([...keys]);
    } catch (cause) {
      throw callbackFailed(name, cause);
    }
    for (const [key, list] of byKey(entriesOf(`The result of ${name}`, answer), fold))
      lists.set(key, list);
    for (const key of keys) answered.add(key);
  });
  return (keys) => {
    const missing = keys.filter((key) => !answered.has(key));
    if (missing.length === 0) return lists;
    for (const key of missing) if (!asked.has(key)) asked.set(key, ask([key]));
    throw new Pending(Promise.all(distinct(missing.map((key) => asked.get(key)!))));
  };
}

/** The user's store may change at any time, so this serves a single job. */
function callbackData(
  options: Partial<AsyncOptions>,
  fold: Fold,
  settings: IndexSettings,
): PlainData {
  const { k } = settings;
  const definitions = askOnce('vocabulary', options.vocabulary, fold);
  const synonyms = askOnce('synonymsIndex', options.synonymsIndex, fold);
  const wordsByGram = askOnce('kGramIndex', options.kGramIndex, (gram) => gram);

  function words(keys: readonly string[]): Map<string, Word> {
    const lists = together([definitions, synonyms], (listsOf) => listsOf(keys));
    const known = keys.filter((key) => lists.some((list) => list.has(key)));
    return new Map(
      known.map((key) => [key, { spellings: [key], frequency: PLAIN_FREQUENCY, offensive: false }]),
    );
  }

  function termsHolding(grams: string[]): string[] {
    const lists = wordsByGram(grams);
    return distinct(grams.flatMap((gram) => lists.get(gram) ?? []));
  }

  function nearestTerms(key: string): string[] {
    const terms = termsHolding(gramsNear(key, k));
    pattern.use(key);
    const measured = terms.map((term) => {
      const other = fold(term);
      return { term, distance: pattern.distanceTo(other, 0, other.length) };
    });
    measured.sort((a, b) => a.distance - b.distance);
    return measured.slice(0, NEAREST_WORDS).map(({ term }) => term);
  }

  const lexiconOf = (terms: string[]): Lexicon =>
    new Lexicon(segmentsInMemory(plainWords(terms, fold), settings), settings);

  return {
    definitions,
    synonyms,
    words,
    meanings: async () => undefined,
    lexiconNear(keys) {
      const grams = keys.flatMap((key) => gramsNear(key, k));
      together([() => words(keys), () => wordsByGram(grams)], (read) => read());
      const known = words(keys);
      const terms = keys.flatMap(nearestTerms);
      for (const term of terms) known.delete(fold(term));
      return lexiconOf([...known.keys(), ...terms]);
    },
    lexiconStartingWith(prefix, typos) {
      const opening = gramsCovering(`${[...prefix].slice(0, k - 1).join('')}*`, k);
      if (typos > 0) return lexiconOf(termsHolding([...opening, ...gramsNear(prefix, k)]));
      return lexiconOf(termsHolding(opening).filter((term) => fold(term).startsWith(prefix)));
    },
    lexiconMatching(wildcards) {
      const terms = termsHolding(gramsCovering(wildcards, k));
      return lexiconOf(terms.filter((term) => matchesPattern(wildcards, fold(term))));
    },
  };
}

export function callbackStore(options: AsyncOptions): Store<VocabularyIndex> {
  const given = { ...checkOptions(options) };
  checkFunction('vocabulary', given.vocabulary);
  for (const name of ['synonymsIndex', 'kGramIndex'] as const) {
    if (given[name] !== undefined) checkFunction(name, given[name]);
  }
  // The user's store is keyed by ordinary lower case, in which ß and ς are still there.
  const analyzer = createAnalyzer(given.configuration, lowerCaseFold);
  const settings = { language: analyzer.language, k: checkK(given.k) };
  const open = (): VocabularyIndex =>
    plainIndex(callbackData(given, analyzer.fold, settings), analyzer.fold);
  return plainStore(analyzer, open, 'callbacks');
}
