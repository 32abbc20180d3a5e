import { distinct, groupBy } from '../common/collections.js';
import type { PartOfSpeech } from '../repository/types.js';
import { definitionsOf } from './definitions.js';
import type { DictionaryIndex } from './dictionary-index.js';

/** A pronunciation, and the parts of speech that it is used for. */
export interface LabelledPronunciation {
  /** The pronunciation in IPA. */
  pronunciation: string;
  /** The parts of speech. The list is empty if the word is said this way in all its uses. */
  partsOfSpeech: PartOfSpeech[];
}

/** In the order of the key's definitions, so the first is that of its first sense. */
export function pronunciationsOf(
  index: DictionaryIndex,
  key: string,
  partOfSpeech?: PartOfSpeech,
): LabelledPronunciation[] {
  const rows = groupBy(index.pronunciationsOf(key), (row) => row.pronunciation);
  const all = [...rows].map(([pronunciation, same]) => ({
    pronunciation,
    partsOfSpeech: distinct(same.flatMap((row) => row.partsOfSpeech)),
  }));
  if (all.every(({ partsOfSpeech }) => partsOfSpeech.length === 0)) return all;
  const fits = ({ partsOfSpeech }: LabelledPronunciation, part: PartOfSpeech): boolean =>
    partsOfSpeech.length === 0 || partsOfSpeech.includes(part);
  if (partOfSpeech) return all.filter((each) => fits(each, partOfSpeech));
  const parts = definitionsOf(index, key).flatMap((each) => each.partOfSpeech ?? []);
  return distinct([...parts.flatMap((part) => all.filter((each) => fits(each, part))), ...all]);
}
