import { quoted } from '../../readers/list/row.js';
import type { SenseRecord } from '../../readers/records.js';
import { guarded } from '../../readers/table/formula-guard.js';
import { splitExamples, splitSynonyms } from '../../readers/table/lists.js';
import type { Role } from '../../repository/types.js';
import { type NoteOmitted, wordsAndSenses, type Writer } from './writer.js';

/** The byte-order mark tells Excel that the file is UTF-8. */
const HEADER = '\ufeffterm,definition,synonyms,part of speech,frequency,examples,direction';

/** A row for each word, and then one for each sense. */
export const csvLines: Writer = async function* (records, omit) {
  yield HEADER;
  for await (const record of wordsAndSenses(records, omit)) {
    if (record.type === 'sense') yield* senseRows(record, omit);
    else yield row([record.term, '', '', '', record.count ? String(record.count) : '', '', '']);
  }
};

function* senseRows(sense: SenseRecord, omit: NoteOmitted): Generator<string> {
  const { definition = '', partOfSpeech = '', examples = [], members } = sense;
  for (const { weight = 1, count, offensive } of members) {
    if (weight !== 1 || count) omit('sense weights');
    if (offensive) omit('offensive marks');
  }
  const termsAs = (wanted: Role): string[] =>
    members.filter(({ role = 'member' }) => role === wanted).map(({ term }) => term);
  const [mutual, heads, targets] = [termsAs('member'), termsAs('head'), termsAs('target')];
  const rowOf = (term: string, synonyms: string[], direction: string): string =>
    row([
      term,
      definition,
      listCell(synonyms, '; ', splitSynonyms),
      partOfSpeech,
      '',
      listCell(examples, '\n', splitExamples),
      direction,
    ]);

  if (mutual.length > 0) yield rowOf(mutual[0], mutual.slice(1), '');
  for (const head of heads) yield rowOf(head, [...mutual, ...targets], 'one-way');
  if (targets.length === 0) return;
  for (const term of mutual) yield rowOf(term, targets, 'one-way');
  if (mutual.length + heads.length === 0) omit('rules with no head');
}

/** Falls back on a JSON array when the plain list would be split in other places. */
function listCell(items: string[], separator: string, split: (cell: string) => string[]): string {
  const json = JSON.stringify(items);
  const plain = items.join(separator);
  return JSON.stringify(split(plain)) === json ? plain : json;
}

function row(cells: string[]): string {
  return cells
    .map(guarded)
    .map((cell) => (/[",;\t\n\r]/.test(cell) ? quoted(cell) : cell))
    .join(',');
}
