import { Parser } from 'htmlparser2';
import { DictoSaurusError } from '../../common/errors.js';
import { type Line, readLines } from '../../files/input/lines.js';
import type { Columns, Reader } from '../reader.js';
import { Omissions } from '../shared/omissions.js';
import { fieldsOf } from './columns.js';
import type { TableLayout } from './delimiter-and-header.js';
import { Glossary } from './glossary.js';
import { RowReader } from './row-reader.js';
import { parseRows, type TableRow } from './rows.js';

type AnkiSettings = Map<string, string>;

const MAX_TITLES = 6;
const SETTING = /^"?#([a-z][a-z ]{0,30}):(.*)$/i;
const SEPARATORS = new Map(
  Object.entries({ tab: '\t', comma: ',', semicolon: ';', pipe: '|', colon: ':', space: ' ' }),
);
const BOOKKEEPING = ['guid', 'notetype', 'deck', 'tags'];
const BLOCK = /^(?:br|div|p|li|tr|hr)$/;
const SOUND = /\[(?:sound|anki):[^[\]]*\]/g;
const CLOZE = /\{\{c\d+::/;

/** A field's markup may be many times its text, but its tags are parsed in quadratic time. */
const MAX_HTML = 200_000;

/** Reads Anki's "Notes in Plain Text". A note's first field is the term, and its second the definition. */
export const readAnki: Reader = async function* (path, context) {
  const settings: AnkiSettings = new Map();
  const batches = notesOf(readLines(path, context), settings);
  const glossary = new Glossary(path, context);
  const omissions = new Omissions(path, context);
  try {
    const opening = await batches.next();
    if (opening.done) return;
    const first: Line[] = opening.value;
    const delimiter = delimiterOf(settings, first[0].text, path);
    const all = (async function* (): AsyncGenerator<Line[]> {
      yield first;
      yield* batches;
    })();
    const shown = /^false/i.test(settings.get('html') ?? '') ? String : textOfHtml;
    const bookkeeping = BOOKKEEPING.map(
      (name) => parseInt(settings.get(`${name} column`) ?? '') - 1,
    );
    let layout: TableLayout | undefined;
    let reader: RowReader | undefined;
    for await (const written of parseRows(all, delimiter, path)) {
      const rows = written.map(({ line, cells }) => ({
        line,
        cells: cells.map((cell, index) =>
          bookkeeping.includes(index) ? '' : shown(cell).replace(SOUND, '').trim(),
        ),
      }));
      const names = settings.get('columns')?.split(delimiter) ?? [];
      layout ??= layoutOf(rows[0], names, bookkeeping, context.columns);
      reader ??= new RowReader(layout, rows, glossary, path);
      const column = layout.fields.indexOf('term');
      for (const row of rows) {
        const term = row.cells[column] ?? '';
        if (CLOZE.test(term)) omissions.note('Skipped cloze notes', term, row.line);
        else if (omissions.keepsTerm(term, row.line)) yield* reader.recordsOf(row);
      }
    }
    omissions.report();
  } finally {
    await batches.return(undefined);
  }
};

/** Streams the lines below the settings, which it notes. */
async function* notesOf(
  batches: AsyncIterable<Line[]>,
  settings: AnkiSettings,
): AsyncGenerator<Line[]> {
  let inHeading = true;
  for await (const lines of batches) {
    // A title or a code fence may stand above the settings.
    const start = inHeading
      ? lines.slice(0, MAX_TITLES).findIndex(({ text }) => SETTING.test(text.trim()))
      : 0;
    const notes = lines.slice(Math.max(0, start)).filter(({ text }) => {
      inHeading &&= text.trim() === '' || text.startsWith('#') || SETTING.test(text.trim());
      const [, name, value] = (inHeading && SETTING.exec(text.trimStart())) || [];
      if (name) settings.set(name.toLowerCase(), value);
      return !inHeading && text.trim() !== '```';
    });
    if (notes.length > 0) yield notes;
  }
}

function delimiterOf(settings: AnkiSettings, note: string, path: string): string {
  const signs = [...SEPARATORS.values()];
  const named = settings.get('separator');
  const seen = signs.slice(0, 3).find((sign) => note.includes(sign));
  if (named === undefined) return seen ?? (note.includes('|') ? '|' : '\t');
  const sign = SEPARATORS.get(/[a-z]+/.exec(named.toLowerCase())?.[0] ?? '') ?? named[0];
  // A spreadsheet saves the notes with its own separator, and leaves the setting as it was.
  if (signs.includes(sign)) return note.includes(sign) ? sign : (seen ?? sign);
  throw new DictoSaurusError(
    'FILE_INVALID',
    `${path}: "${named.slice(0, 20)}" is not one of Anki's separators: ${[...SEPARATORS.keys()].join(', ')}.`,
  );
}

function layoutOf(
  first: TableRow,
  names: string[],
  bookkeeping: number[],
  columns?: Columns,
): TableLayout {
  const length = Math.max(first.cells.length, bookkeeping.filter((at) => at >= 0).length + 2);
  const headers = Array.from({ length }, (_, index) => names[index]?.trim() ?? '');
  const fields = fieldsOf(headers, columns);
  for (const field of ['term', 'definition'] as const) {
    const free = fields.findIndex((taken, index) => !taken && !bookkeeping.includes(index));
    if (!fields.includes(field) && free >= 0) fields[free] = field;
  }
  return { titles: [], first, fields };
}

function textOfHtml(html: string): string {
  if (!/[<&]/.test(html)) return html;
  let text = '';
  let isCode = false;
  const onTag = (opens: boolean) => (name: string) => {
    if (name === 'style' || name === 'script') isCode = opens;
    if (BLOCK.test(name) && !text.endsWith('\n')) text += '\n';
  };
  const ontext = (piece: string): void => void (text += isCode ? '' : piece);
  new Parser({ onopentagname: onTag(true), onclosetag: onTag(false), ontext }).end(
    html.slice(0, MAX_HTML),
  );
  return text.replaceAll('\u00a0', ' ');
}
