import { closed } from '../common/errors.js';
import type { Analyzer } from '../text/analyzer.js';
import type { FormKind, PartOfSpeech, Role } from './types.js';
import type { UsageLabel } from './usage-labels.js';

/**
 * How a repository reaches its index. A job sees one state of the vocabulary from start to end,
 * and is run again if an edit lands under it, so it must have no side effects. The same index
 * object is handed out for as long as the vocabulary is unchanged.
 */
export interface IndexAccess<Index> {
  readonly analyzer: Analyzer;
  /**
   * Runs a job on the index. To see the same state inside another job, pass on the `held` that it
   * was given.
   */
  read<Result>(job: (index: Index, held: Held) => Promise<Result>, held?: Held): Promise<Result>;
  /** Fails if the store's file was replaced or deleted. It costs more than a lookup. */
  check?(): void;
  close(): Promise<void>;
}

/** The state of each store that a call has read so far, the latest first. */
export type Held = { store: object; index: unknown; outer: Held } | undefined;

/** An access whose every read is a part of the job that was given `held`. */
export function holding<Index>(access: IndexAccess<Index>, held: Held): IndexAccess<Index> {
  return {
    analyzer: access.analyzer,
    read: (job, inner = held) => access.read(job, inner),
    close: () => access.close(),
  };
}

/** A known word. Everywhere, a *key* is a term as the analyzer folds it. */
export interface Word {
  /** The usual one first: `polish`, `Polish`. */
  spellings: string[];
  /** Its estimated share of running text. */
  frequency: number;
  offensive: boolean;
}

export interface Words {
  has(key: string): boolean;
  get(key: string): Word | undefined;
  /** The keys that the user has said are no words. */
  readonly blocked?: Pick<ReadonlySet<string>, 'has'>;
  /** The keys that go on from a word after a space or a mark. An index that cannot list them leaves this out. */
  phrasesOpenedBy?(word: string): string[];
}

export interface WordIndex {
  /** Answers for at least these keys. */
  words(keys: readonly string[]): Promise<Words>;
}

/** One term having one sense. */
export interface Membership {
  key: string;
  term: string;
  sense: number;
  partOfSpeech: PartOfSpeech | null;
  role: Role;
  position: number;
  weight: number;
  count: number;
  offensive: boolean;
  /** With `offensive` among them if it holds. */
  labels: readonly UsageLabel[];
  builtIn: boolean;
  /** The sense is a rule, the user's or from the everyday list, and not a thesaurus's graded guess. */
  isRule: boolean;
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
  membershipsOf(keys: readonly string[]): Promise<Membership[]>;
  /** The rows in which a key is the form or the lemma. */
  formsOf(keys: readonly string[]): Promise<Form[]>;
}

/** Reads another's index, or what `view` makes of it. Closing it leaves the other open. */
export function borrowed<Index>(
  access: IndexAccess<Index>,
  view: (index: Index) => Index | Promise<Index> = (index) => index,
): IndexAccess<Index> {
  let isClosed = false;
  return {
    analyzer: access.analyzer,
    async read(job, outer) {
      if (isClosed) throw closed();
      return access.read(async (index, held) => job(await view(index), held), outer);
    },
    check: () => access.check?.(),
    async close() {
      isClosed = true;
    },
  };
}
