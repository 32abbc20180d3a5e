import type { Membership } from './memberships.js';
import type { FormKind, PartOfSpeech } from './types.js';

/*
 * An index is read synchronously. One over a remote store throws `Pending` for what it has yet to
 * fetch, so lookups run inside `fetching`.
 */

/** A known word. Everywhere, a *key* is a term as the analyzer folds it. */
export interface Word {
  /** The usual one first: `polish`, `Polish`. */
  spellings: string[];
  /** Its estimated share of running text. */
  frequency: number;
  offensive: boolean;
  /** Its share of the user's own text, where a word list or a corpus makes it likelier there. */
  localFrequency?: number;
}

export interface Words {
  has(key: string): boolean;
  get(key: string): Word | undefined;
  /** The keys that the user has said are no words. */
  readonly blocked?: Pick<ReadonlySet<string>, 'has'>;
}

export interface WordIndex {
  /** Answers for at least these keys. */
  words(keys: readonly string[]): Words;
}

export interface Form {
  key: string;
  term: string;
  lemmaKey: string;
  lemma: string;
  kind: FormKind;
  partOfSpeech: PartOfSpeech | null;
}

/** What the dictionary and the thesaurus both need. Rows come in an order fixed by their content. */
export interface SenseIndex extends WordIndex {
  membershipsOf(keys: readonly string[]): readonly Membership[];
  /** The rows in which a key is the form or the lemma. */
  formsOf(keys: readonly string[]): readonly Form[];
}
