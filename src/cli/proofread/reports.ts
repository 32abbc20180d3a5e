import { relative, sep } from 'node:path';
import type { Correction } from '../../autocorrect/correction/corrections.js';
import { bold, dim, printable } from '../output.js';
import { termsOf } from '../render.js';
import type { Flags } from './flags.js';
import type { Place } from './places.js';

type Report = (file: string, place: Place, correction: Correction) => string;

const hint = ({ suggestions }: Correction): string =>
  suggestions.length > 0 ? ` -> ${termsOf(suggestions)}` : '';

const asJson: Report = (file, { line, column }, correction) =>
  `${JSON.stringify({ file, line, column, ...correction })}\n`;

const asLine: Report = (file, { line, column }, correction) =>
  `${printable(file)}:${line}:${column}: ${bold(correction.original)}${hint(correction)}\n`;

const inItsLine: Report = (file, place, correction) => {
  const [before, word, after] = [place.before, correction.original, place.after].map((text) =>
    printable(text.replace(/\s/g, ' ')),
  );
  return `${asLine(file, place, correction)}    ${dim(before.trimStart())}${bold(word)}${dim(after.trimEnd())}\n`;
};

/** GitHub's workflow commands end at a line end, and their properties at a colon or a comma. */
const asMessage = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const asProperty = (text: string): string => asMessage(text).replace(/[:,]/g, encodeURIComponent);

const asAnnotation: Report = (file, { line, column }, correction) => {
  const { original, suggestions } = correction;
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/');
  const where = `line=${line},col=${column},endColumn=${column + [...original].length - 1}`;
  const terms = suggestions.map(({ term }) => term).join(', ');
  const message = asMessage(terms ? `${original} -> ${terms}` : original);
  return `::error ${file === '-' ? '' : `file=${asProperty(path)},`}${where},title=Spelling::${message}\n`;
};

export function reportFor({ json, github }: Flags): Report {
  if (json) return asJson;
  if (github) return asAnnotation;
  return process.stdout.isTTY ? inItsLine : asLine;
}
