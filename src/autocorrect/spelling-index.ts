import type { Corpus } from '../corpus/corpus.js';
import type { Form, WordIndex } from '../repository/indexes.js';
import type { Dialect } from '../repository/types.js';
import type { Lexicon } from './lexicon/lexicon.js';

export type WordPair = [first: string, second: string];

/** By key, the spellings that are right in one dialect only, each with the other's. */
export type DialectSpellings = ReadonlyMap<string, { dialect: Dialect; other: string }>;

/**
 * Each `lexicon` method does all the waiting that one kind of search needs, and gives a lexicon on
 * which that search then runs in memory. It may hold more words than were asked for.
 */
export interface SpellingIndex extends WordIndex {
  lexiconNear(keys: readonly string[]): Promise<Lexicon>;
  lexiconStartingWith(prefix: string, typos: number): Promise<Lexicon>;
  lexiconMatching(pattern: string): Promise<Lexicon>;
  /** The user's documents, if any have been learnt. */
  corpus?(): Promise<Corpus | undefined>;
  dialectSpellings?(): Promise<DialectSpellings>;
  /** The rows in which a key is the form or the lemma. */
  formsOf?(keys: readonly string[]): Promise<Form[]>;
  /** The share of running text of each pair that has been counted, under `first second`. */
  pairFrequencies?(pairs: readonly WordPair[]): Promise<Map<string, number>>;
}
