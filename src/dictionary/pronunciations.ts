import { distinct } from '../collections.js';
import type { DictionaryIndex } from './dictionary-index.js';

export async function pronunciationsOf(index: DictionaryIndex, key: string): Promise<string[]> {
  return distinct((await index.pronunciationsOf(key)).map((row) => row.pronunciation));
}
