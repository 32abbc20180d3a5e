import { segmentsInMemory } from '../autocorrect/lexicon/build-segments.js';
import { Lexicon } from '../autocorrect/lexicon/lexicon.js';
import {
  checkK,
  checkOptions,
  checkStrings,
  checkTerm,
  invalidArgument,
  isIterable,
} from '../common/arguments.js';
import type { Meanings } from '../meaning/meaning-index.js';
import type { VocabularyIndex } from '../overlay/vocabulary-index.js';
import type { Store } from '../repository/access.js';
import { createAnalyzer, type Configuration } from '../text/analyzer.js';
import type { Fold } from '../text/fold.js';
import { plainIndex, plainStore, plainWords, type ListSource } from './plain-index.js';

/** A Map or an object from each term to a string or a list of them. */
export type TermLists =
  | ReadonlyMap<string, string | Iterable<string>>
  | Readonly<Record<string, string | Iterable<string>>>;

/** The data and options of `DictoSaurus.inMemory`. */
export interface InMemoryOptions {
  /** The definitions of each term, or just a list of words. */
  vocabulary?: TermLists | Iterable<string>;
  /** The synonyms of each term, best first. They hold only in the direction that is written. */
  synonymsIndex?: TermLists;
  /** The length of a k-gram. The default is 3. */
  k?: number;
  /** The parts of the analyzer to replace, such as the stop words or the tokenizer. */
  configuration?: Configuration;
}

type Entries = [term: string, list: string[]][];

export function entriesOf(name: string, lists: unknown): Entries {
  if (typeof lists !== 'object' || lists === null)
    throw invalidArgument(name, 'a Map or an object', lists);
  const entries = isIterable(lists) ? [...lists] : Object.entries(lists);
  return entries.map((entry) => {
    const [term, list] = (Array.isArray(entry) ? entry : [entry]) as unknown[];
    const checked = checkTerm(term, `Each term of ${name}`);
    return [checked, checkStrings(`${name} at "${checked}"`, list ?? [])];
  });
}

export function byKey(entries: Entries, fold: Fold): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const [term, list] of entries) {
    const key = fold(term);
    if (key !== '') lists.set(key, lists.get(key)?.concat(list) ?? list);
  }
  return lists;
}

export function inMemoryStore(options?: InMemoryOptions): Store<VocabularyIndex> {
  const { vocabulary = [], synonymsIndex = {}, k, configuration } = checkOptions(options);
  const analyzer = createAnalyzer(configuration);
  const settings = { language: analyzer.language, k: checkK(k) };
  const definitions = entriesOf('vocabulary', vocabulary);
  const synonyms = entriesOf('synonymsIndex', synonymsIndex);
  const words = plainWords(
    [...synonyms, ...definitions].map(([term]) => term),
    analyzer.fold,
  );
  const lexicon = new Lexicon(segmentsInMemory(words, settings), settings);
  const whole = (): Lexicon => lexicon;
  const lookupIn = (entries: Entries): ListSource => {
    const lists = byKey(entries, analyzer.fold);
    return () => lists;
  };
  let meanings: Promise<Meanings> | undefined;
  const data = {
    definitions: lookupIn(definitions),
    synonyms: lookupIn(synonyms),
    words: whole,
    wholeLexicon: whole,
    meanings: () =>
      (meanings ??= import('./plain-meanings.js').then(({ plainMeanings }) =>
        plainMeanings(definitions, analyzer),
      )),
    lexiconNear: whole,
    lexiconStartingWith: whole,
    lexiconMatching: whole,
  };
  const index = plainIndex(data, analyzer.fold);
  return plainStore(analyzer, () => index);
}
