import { segmentsInMemory, type IndexSettings } from '../autocorrect/lexicon/build-segments.js';
import { Lexicon } from '../autocorrect/lexicon/lexicon.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import { matchesPattern } from '../autocorrect/completion/wildcards.js';
import { checkFunction, checkK, checkOptions } from '../common/arguments.js';
import { batched } from '../common/batched.js';
import { distinct } from '../common/collections.js';
import { callbackFailed } from '../common/errors.js';
import { ShortPattern } from '../fuzz/metrics/short-pattern.js';
import type { Word } from '../repository/indexes.js';
import { createAnalyzer, type Configuration } from '../text/analyzer.js';
import { lowerCaseFold, type Fold } from '../text/fold.js';
import { gramsCovering, gramsNear } from './gram-guesses.js';
import { byKey, entriesOf, type TermLists } from './in-memory.js';
import { PLAIN_FREQUENCY, plainAccess, plainWords, type PlainAccess } from './plain-access.js';
import type { ListSource, PlainData } from './plain-index.js';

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
  const asked = new Map<string, Promise<void>>();
  const ask = batched(async (keys: string[]): Promise<void> => {
    let answer: unknown;
    try {
      answer = callback ? await callback(keys) : {};
    } catch (cause) {
      throw callbackFailed(name, cause);
    }
    for (const [key, list] of byKey(entriesOf(`The result of ${name}`, answer), fold))
      lists.set(key, list);
  });
  return async (keys) => {
    const fresh = distinct(keys).filter((key) => key !== '' && !asked.has(key));
    if (fresh.length > 0) {
      const asking = ask(fresh);
      for (const key of fresh) asked.set(key, asking);
    }
    await Promise.all(distinct(keys.flatMap((key) => asked.get(key) ?? [])));
    return lists;
  };
}

/** The user's store may change at any time, so one of these serves a single job. */
class CallbackData implements PlainData, SpellingIndex {
  readonly definitions: ListSource;
  readonly synonyms: ListSource;
  readonly #grams: ListSource;
  readonly #fold: Fold;
  readonly #settings: IndexSettings;

  constructor(options: Partial<AsyncOptions>, fold: Fold, settings: IndexSettings) {
    this.definitions = askOnce('vocabulary', options.vocabulary, fold);
    this.synonyms = askOnce('synonymsIndex', options.synonymsIndex, fold);
    this.#grams = askOnce('kGramIndex', options.kGramIndex, (gram) => gram);
    this.#fold = fold;
    this.#settings = settings;
  }

  async words(keys: readonly string[]): Promise<Map<string, Word>> {
    const lists = await Promise.all([this.definitions(keys), this.synonyms(keys)]);
    const known = keys.filter((key) => lists.some((list) => list.has(key)));
    return new Map(
      known.map((key) => [key, { spellings: [key], frequency: PLAIN_FREQUENCY, offensive: false }]),
    );
  }

  async lexiconNear(keys: readonly string[]): Promise<Lexicon> {
    const grams = keys.map((key) => gramsNear(key, this.#settings.k));
    const [known] = await Promise.all([this.words(keys), this.#grams(grams.flat())]);
    const nearest: string[][] = [];
    for (const [index, key] of keys.entries()) {
      const terms = await this.#termsHolding(grams[index]);
      pattern.use(key);
      const measured = terms.map((term) => {
        const other = this.#fold(term);
        return { term, distance: pattern.distanceTo(other, 0, other.length) };
      });
      measured.sort((a, b) => a.distance - b.distance);
      nearest.push(measured.slice(0, NEAREST_WORDS).map(({ term }) => term));
    }
    const terms = nearest.flat();
    for (const term of terms) known.delete(this.#fold(term));
    return this.#lexiconOf([...known.keys(), ...terms]);
  }

  async lexiconStartingWith(prefix: string, typos: number): Promise<Lexicon> {
    const { k } = this.#settings;
    const opening = gramsCovering(`${[...prefix].slice(0, k - 1).join('')}*`, k);
    const terms = await this.#termsHolding(
      typos > 0 ? [...opening, ...gramsNear(prefix, k)] : opening,
    );
    return this.#lexiconOf(
      typos > 0 ? terms : terms.filter((term) => this.#fold(term).startsWith(prefix)),
    );
  }

  async lexiconMatching(wildcards: string): Promise<Lexicon> {
    const terms = await this.#termsHolding(gramsCovering(wildcards, this.#settings.k));
    return this.#lexiconOf(terms.filter((term) => matchesPattern(wildcards, this.#fold(term))));
  }

  async #termsHolding(grams: string[]): Promise<string[]> {
    const lists = await this.#grams(grams);
    return distinct(grams.flatMap((gram) => lists.get(gram) ?? []));
  }

  #lexiconOf(terms: string[]): Lexicon {
    return new Lexicon(
      segmentsInMemory(plainWords(terms, this.#fold), this.#settings),
      this.#settings,
    );
  }
}

export function callbackAccess(options: AsyncOptions): PlainAccess {
  const given = { ...checkOptions(options) };
  checkFunction('vocabulary', given.vocabulary);
  for (const name of ['synonymsIndex', 'kGramIndex'] as const) {
    if (given[name] !== undefined) checkFunction(name, given[name]);
  }
  // The user's store is keyed by ordinary lower case, in which ß and ς are still there.
  const analyzer = createAnalyzer(given.configuration, lowerCaseFold);
  const settings = { language: analyzer.language, k: checkK(given.k) };
  return plainAccess(analyzer, () => new CallbackData(given, analyzer.fold, settings));
}
