import { DictoSaurusError } from '../../common/errors.js';
import type { Connection } from '../../store/connecting/connection.js';
import { Change } from '../../store/writing/change.js';
import type { WordToAdd } from '../option-checks.js';
import type {
  AddSynonymsOptions,
  DefineOptions,
  EditOptions,
  RemoveOptions,
  WordOptions,
} from '../options.js';
import type { BatchReport } from '../reports.js';
import * as checked from './checked-edits.js';
import { blockedAmong } from './source-editor.js';

/** The edits of a `Vocabulary`, with the same arguments. Each is checked at once, and made later. */
export interface EditBatch {
  /** Adds words. */
  addWords(words: string | Iterable<WordToAdd>, options?: WordOptions): void;
  /** Adds a definition. */
  define(term: string, definition: string, options?: DefineOptions): void;
  /** Makes terms synonyms of each other. */
  addSynonyms(terms: readonly string[], options?: AddSynonymsOptions): void;
  addSynonyms(
    term: string,
    synonyms: string | readonly string[],
    options?: AddSynonymsOptions,
  ): void;
  /** Takes a word, a definition or a synonym out of one source. */
  remove(term: string, options?: RemoveOptions): void;
  /** Hides a word or a synonym pair. */
  block(term: string, synonym?: string, options?: EditOptions): void;
  /** Undoes a block. */
  unblock(term: string, synonym?: string, options?: EditOptions): void;
}

/** The edits are gathered before the transaction begins, so the user's code never holds the lock. */
async function gather(fill: (batch: EditBatch) => unknown): Promise<checked.Edit<unknown>[]> {
  const edits: checked.Edit<unknown>[] = [];
  let isOpen = true;
  const adding =
    <Given extends unknown[]>(check: (...given: Given) => checked.Edit<unknown>) =>
    (...given: Given): void => {
      if (!isOpen)
        throw new DictoSaurusError('CLOSED', 'This batch has ended. Add edits before it returns.');
      edits.push(check(...given));
    };
  try {
    await fill({
      addWords: adding(checked.addWords),
      define: adding(checked.define),
      addSynonyms: adding(checked.addSynonyms),
      remove: adding(checked.remove),
      block: adding(checked.block),
      unblock: adding(checked.unblock),
    });
  } finally {
    isOpen = false;
  }
  return edits;
}

export async function applyBatch(
  connection: Connection,
  fill: (batch: EditBatch) => unknown,
): Promise<BatchReport> {
  const edits = await gather(fill);
  return Change.apply(connection, async (change) => {
    const missing: BatchReport['missing'] = [];
    for (const { apply, removes } of edits) {
      if ((await apply(change)) === false) missing.push(removes!);
      if (change.isFull) await change.flush();
    }
    const added = new Set(edits.flatMap(({ adds = [] }) => adds));
    return { missing, blocked: await blockedAmong(change, [...added]) };
  });
}
