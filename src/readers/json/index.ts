import { type Line, readLongLines } from '../../files/input/lines.js';
import { readText } from '../../files/input/text.js';
import type { Reader, ReadContext } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { located } from '../shared/located-error.js';
import { checkNesting, type Item, ItemSplitter, SAMPLE_ITEMS } from './items.js';
import { ShapeReader } from './shapes.js';

/** Reads each line as an item of a list. */
export const readJsonLines: Reader = function (path, context) {
  function itemsOf({ number: line, text }: Line): Item[] {
    try {
      return text.trim() === '' ? [] : [{ value: checkNesting(JSON.parse(text)), line }];
    } catch (error) {
      throw located(error, path, line);
    }
  }
  async function* batches(): AsyncGenerator<Item[]> {
    for await (const lines of readLongLines(path, context)) yield lines.flatMap(itemsOf);
  }
  return streamedRecords(batches(), path, context);
};

/** Reads a list or an object, one item at a time. */
export const readJson: Reader = function (path, context) {
  async function* batches(): AsyncGenerator<Item[]> {
    const splitter = new ItemSplitter(path);
    for await (const chunk of readText(path, context)) yield splitter.push(chunk);
    splitter.end();
  }
  return streamedRecords(batches(), path, context);
};

/** Reads the items of one list or object as they come. Only the first few are held, to tell its shape. */
async function* streamedRecords(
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
