import { MAX_COUNT } from '../../readers/shared/counts.js';
import type { SenseRecord, VocabularyRecord } from '../../readers/records.js';

export type NoteOmitted = (what: string, count?: number) => void;

/** Gives the lines of a file, without their ends. */
export type Writer = (
  records: AsyncIterable<VocabularyRecord>,
  omit: NoteOmitted,
) => AsyncIterable<string>;

export interface CountedWord {
  type: 'word';
  term: string;
  count: number;
}

const PLURALS = {
  relation: 'relations',
  form: 'forms',
  pronunciation: 'pronunciations',
  pair: 'word pairs',
  dialect: 'dialect marks',
  corpus: 'document counts',
  misspelling: 'misspellings',
  hunspell: 'pieces of Hunspell rules',
  block: 'blocks',
};

/** What lists and tables can hold: each word once, with its counts added up, and the senses. */
export async function* wordsAndSenses(
  records: AsyncIterable<VocabularyRecord>,
  omit: NoteOmitted,
): AsyncGenerator<CountedWord | SenseRecord> {
  let word: CountedWord | undefined;
  for await (const record of records) {
    if (word && (record.type !== 'word' || record.term !== word.term)) {
      yield word;
      word = undefined;
    }
    if (record.type === 'sense') yield record;
    else if (record.type !== 'word') omit(PLURALS[record.type]);
    else if (record.status === 'counted') omit('counts of unknown words');
    else {
      if (record.status === 'offensive') omit('offensive marks');
      word ??= { type: 'word', term: record.term, count: 0 };
      word.count = Math.min(word.count + Math.round(record.count ?? 0), MAX_COUNT);
    }
  }
  if (word) yield word;
}
