import { type Line, readLongLines } from '../../files/input/lines.js';
import { located } from '../located-error.js';
import type { Reader } from '../reader.js';
import { checkNesting, type Item } from './items.js';
import { streamedRecords } from './stream.js';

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
