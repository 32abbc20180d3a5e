import { readText } from '../../files/input/text.js';
import type { Reader } from '../reader.js';
import { type Item, ItemSplitter } from './items.js';
import { streamedRecords } from './stream.js';

/** Reads a list or an object, one item at a time. */
export const readJson: Reader = function (path, context) {
  async function* batches(): AsyncGenerator<Item[]> {
    const splitter = new ItemSplitter(path);
    for await (const chunk of readText(path, context)) yield splitter.push(chunk);
    splitter.end();
  }
  return streamedRecords(batches(), path, context);
};
