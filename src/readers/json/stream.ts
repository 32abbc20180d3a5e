import type { ReadContext } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { type Item, SAMPLE_ITEMS } from './items.js';
import { ShapeReader } from './shapes.js';

/** Reads the items of one list or object as they come. Only the first few are held, to tell its shape. */
export async function* streamedRecords(
  batches: AsyncIterable<Item[]>,
  file: string,
  context: ReadContext,
): AsyncGenerator<VocabularyRecord> {
  const shapes = new ShapeReader(file, context);
  let held: Item[] = [];
  let read: ReturnType<ShapeReader['readerLike']> | undefined;
  for await (const batch of batches) {
    held = held.concat(batch);
    if (!read && held.length < SAMPLE_ITEMS) continue;
    read ??= shapes.readerLike(held.slice(0, SAMPLE_ITEMS));
    for (const item of held.splice(0)) for (const record of read(item)) yield record;
  }
  for (const record of shapes.recordsOf(held)) yield record;
}
