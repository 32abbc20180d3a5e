import { READERS } from '../../src/readers/by-format.js';
import { detectFormat } from '../../src/readers/detect/detect-format.js';
import type { Format } from '../../src/readers/format-names.js';
import type { Columns } from '../../src/readers/reader.js';
import { scratchFile } from '../support/scratch.js';
import { readAll } from './read.js';

/** Saves a file and reads it, by detection unless told. Records come without their lines. */
export async function readAs(
  name: string,
  content: string | Uint8Array,
  { format, columns }: { format?: Format; columns?: Columns } = {},
) {
  const path = scratchFile(name, content);
  const reader = READERS[format ?? (await detectFormat(path, { columns }))];
  const read = await readAll((file, context) => reader(file, { ...context, columns }), path);
  const lines = read.records.map(({ line }) => line);
  for (const record of read.records) delete record.line;
  const warnings = read.warnings.map(({ line, message }) => `${line}: ${message}`);
  return { records: read.records, lines, warnings };
}

export function sense(terms: string[], rest: object = {}) {
  return { type: 'sense', rule: true, members: terms.map((term) => ({ term })), ...rest };
}

export function word(term: string, count?: number) {
  return count === undefined ? { type: 'word', term } : { type: 'word', term, count };
}

/** Records in short: `sofa=couch`, `pet>cat,dog`, `sofa: a seat`, `sofa 12`, `block teh`. */
export function inShort(records: any[]) {
  return records.map(({ type, term, count, intended, status, members, definition }) => {
    if (type === 'word') return [term, count, status].filter(Boolean).join(' ');
    if (type !== 'sense') return [type, term, intended].filter(Boolean).join(' ');
    const as = (wanted?: string) =>
      members.filter(({ role }) => role === wanted).map(({ term }) => term);
    const sides = [as('head').join(), as().join('='), as('target').join()].filter(Boolean);
    return sides.join('>') + (definition ? `: ${definition}` : '');
  });
}

export async function readShort(...given: Parameters<typeof readAs>) {
  return inShort((await readAs(...given)).records);
}
