import { gzipSync } from 'node:zlib';
import type { ImportOptions } from '../../../src/index.js';
import { FORMATS } from '../../../src/readers/format-names.js';
import { zipped } from '../../support/workbook.js';
import { SAMPLES } from './samples.js';

export interface Case {
  label: string;
  files: Record<string, string | Buffer>;
  isFolder: boolean;
  options?: ImportOptions;
}

/** Gives a whole number below `bound`. */
type Draw = (bound: number) => number;

const MARKS = [...'"\'\\,;:|/#=<>&()[]{}.-_*0a \t\n\r', '""', '=>', '->', '\0', '\u0301', '\u00ad'];
const ODD_TEXTS = [
  '\ufeff',
  '\u200b',
  '\u2028',
  '\x85',
  'İ',
  'ß',
  'ﷺ',
  '🐙',
  '語',
  '\\ud800',
  '&#0;',
];
const VALUES = [
  ...['', '0', '-1', '0.5', '1e-320', '1e308', '1e999', '9'.repeat(20), '9'.repeat(400), 'NaN'],
  ...['null', 'true', '[]', '{}', '[[]]', '[null]', '""', '" "', '__proto__', 'constructor'],
  'x'.repeat(257),
];
const TOKEN = /"[^"\n]*"|[\p{L}\d.]+/gu;

function drawFrom(seed: number): Draw {
  let step = 0;
  return (bound) => {
    let bits = Math.imul(seed + 1, 0x9e3779b1) + Math.imul(++step, 0x7f4a7c15);
    for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
    return Math.floor(((bits >>> 0) / 2 ** 32) * bound);
  };
}

const pick = <Item>(items: readonly Item[], draw: Draw) => items[draw(items.length)];

function edited(text: string, draw: Draw) {
  const at = draw(text.length + 1);
  const splice = (start: number, length: number, put: string) =>
    text.slice(0, start) + put + text.slice(start + length);
  const tokens = [...text.matchAll(TOKEN)];
  const { 0: token = '', index = 0 } = pick(tokens, draw) ?? {};
  const value = pick(VALUES, draw);
  const lines = text.split('\n');
  const edits = [
    () => text.slice(0, at),
    () => splice(at, 1 + draw(12), ''),
    () => splice(at, draw(2), pick(MARKS, draw)),
    () => splice(at, draw(2), pick(ODD_TEXTS, draw)),
    () => splice(at, 0, text.slice(at, at + 1 + draw(40)).repeat(1 + draw(80))),
    () => splice(index, token.length, value),
    () => splice(index, token.length, token[0] === '"' ? JSON.stringify(value) : value),
    () => splice(index, token.length, pick(tokens, draw)?.[0] ?? ''),
    () => lines.toSpliced(draw(lines.length), draw(2), pick(lines, draw)).join('\n'),
  ];
  return pick(edits, draw)();
}

function saved(text: string, draw: Draw) {
  const encoding = draw(8) ? 'utf8' : pick(['utf16le', 'latin1'] as const, draw);
  const plain = Buffer.from(text, encoding);
  const bytes = draw(12) ? plain : gzipSync(plain);
  if (draw(10) === 0) bytes[draw(bytes.length)] = draw(256);
  return bytes;
}

/** Zips the parts of a workbook. With `draw`, the archive itself is sometimes damaged. */
function packed(name: string, files: Case['files'], draw?: Draw) {
  const { zippedAs } = SAMPLES[name];
  if (!zippedAs) return files;
  const bytes = zipped(files);
  if (draw?.(4) === 0) bytes[draw(bytes.length)] = draw(256);
  return { [zippedAs]: bytes };
}

/** A sample with a few edits, read as its own format, by detection, or as another format. */
export function mutation(seed: number): Case {
  const draw = drawFrom(seed);
  const names = Object.keys(SAMPLES);
  const name = names[seed % names.length];
  const { files, options } = SAMPLES[name];
  const file = pick(Object.keys(files).slice(0, options ? undefined : 1), draw);
  let text = files[file];
  for (let left = pick([1, 1, 1, 2, 4], draw); left > 0; left--) text = edited(text, draw);
  const own = options?.format;
  const format = pick([own, own, own, undefined, undefined, pick(FORMATS, draw)], draw);
  return {
    label: `seed ${seed}, ${name} as ${format}, ${file}: ${JSON.stringify(text.slice(0, 300))}`,
    files: packed(name, { ...files, [file]: saved(text, draw) }, draw),
    isFolder: own === 'wordnet',
    options: options && { ...options, format },
  };
}

/** In `unit`, `§` stands for a rising number. */
export type Stretch = [sample: string, file: string, after: string, unit: string, length: number];

/** A sample with `unit` repeated for `length` characters behind the first `after`. */
export function stretched([name, file, after, unit, length]: Stretch): Case {
  const { files, options } = SAMPLES[name];
  const at = files[file].indexOf(after) + after.length;
  if (at < after.length) throw new Error(`${file} of ${name} has no "${after}".`);
  const times = Math.ceil(length / unit.length);
  const run = unit.includes('§')
    ? Array.from({ length: times }, (_, n) => unit.replaceAll('§', `${n + 1000}`)).join('')
    : unit.repeat(times);
  return {
    label: `${name} with ${JSON.stringify(unit)} repeated after ${JSON.stringify(after.slice(-40))}`,
    files: packed(name, {
      ...files,
      [file]: files[file].slice(0, at) + run + files[file].slice(at),
    }),
    isFolder: options?.format === 'wordnet',
    options,
  };
}

export function unchanged(name: string): Case {
  const { files, options } = SAMPLES[name];
  return {
    label: name,
    files: packed(name, files),
    isFolder: options?.format === 'wordnet',
    options,
  };
}
