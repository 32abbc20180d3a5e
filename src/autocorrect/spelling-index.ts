import type { Steps } from '../common/steps.js';
import type { Corpus } from '../corpus/corpus.js';
import type { Form, WordIndex } from '../repository/indexes.js';
import type { Dialect } from '../repository/types.js';
import type { TrigramModel } from './context/trigram-model.js';
import type { Lexicon } from './lexicon/lexicon.js';

export type WordPair = [first: string, second: string];

/** By key, the spellings that are right in one dialect only, each with the other's. */
export type DialectSpellings = ReadonlyMap<string, { dialect: Dialect; other: string }>;

/** Each `lexicon` method gives at least the words that one kind of search needs. */
export interface SpellingIndex extends WordIndex {
  lexiconNear(keys: readonly string[]): Lexicon;
  lexiconStartingWith(prefix: string, typos: number): Lexicon;
  lexiconMatching(pattern: string): Lexicon;
  /** The user's documents, if any have been learnt. */
  corpus?(): Steps<Corpus | undefined>;
  dialectSpellings?(): Steps<DialectSpellings>;
  /** The rows in which a key is the form or the lemma. */
  formsOf(keys: readonly string[]): readonly Form[];
  /** The misspellings that the vocabulary lists for some words. */
  misspellingsOf?(intended: readonly string[]): readonly { key: string; intended: string }[];
  /** Which words follow which in the language at large. */
  trigrams?(): TrigramModel | undefined;
  /** The share of running text of each pair that the user has counted, under `first second`. */
  pairFrequencies?(pairs: readonly WordPair[]): Steps<Map<string, number>>;
}
