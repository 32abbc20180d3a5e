import type { ParseError } from 'jsonc-parser';
import { DictoSaurusError } from '../../../errors.js';
import { MAX_TERM_LENGTH } from '../../../limits.js';
import { readLines } from '../../input/lines.js';
import { readText, type TextOptions } from '../../input/text.js';

/** One entry of a cspell word list or configuration. */
export interface ListedWord {
  term: string;
  role: 'word' | 'ignored' | 'forbidden';
  /** What to write in place of a forbidden word. */
  instead: string[];
}

const COMMENT = /(^|\s)#.*|^\s*\/\/.*/;

/** `~` waives case and accents, and `*` and `+` say where a word may be joined to another. */
const MARKS = /^[~*+=]+|[*+]+$/g;

/** `teh->the`, or `teh: the, ten` where the word is already marked as wrong. */
const ARROW = /\s*->\s*/;
const ARROW_OR_COLON = /\s*(?:->|:)\s*/;

const ROLES = {
  words: 'word',
  userWords: 'word',
  ignoreWords: 'ignored',
  flagWords: 'forbidden',
} as const;

const invalid = (place: string, problem: string): DictoSaurusError =>
  new DictoSaurusError('FILE_INVALID', `${place}: ${problem}.`);

function entriesOf(text: string, usual: ListedWord['role'], place: string): ListedWord[] {
  const entry = text.trim().replace(/^"(.*)"$/, '$1');
  if (entry.length > MAX_TERM_LENGTH)
    throw invalid(place, `an entry is over ${MAX_TERM_LENGTH} characters. Give one word a line`);
  const isNegated = /^~?!/.test(entry);
  const isWrong = /^~?[!:]/.test(entry) || usual === 'forbidden';
  const [word, others] = entry.replace(/^~?[!:]/, '').split(isWrong ? ARROW_OR_COLON : ARROW);
  const term = word.replace(MARKS, '').trim();
  if (term === '') return [];
  if (isNegated && usual === 'forbidden') return [{ term, role: 'ignored', instead: [] }];
  const instead = (others ?? '').split(',').flatMap((other) => other.trim() || []);
  if (isWrong || instead.length > 0) return [{ term, role: 'forbidden', instead }];
  // Each word of a line is right by itself, as it is to cspell.
  return term
    .split(/[\s,;]+/)
    .flatMap((part) => (part ? { term: part, role: usual, instead } : []));
}

/** Reads a word a line, with cspell's marks and comments. A plain list is such a file too. */
export async function* readCspellList(
  path: string,
  options: TextOptions = {},
): AsyncGenerator<ListedWord> {
  for await (const lines of readLines(path, options)) {
    for (const { number, text } of lines)
      yield* entriesOf(text.replace(COMMENT, ''), 'word', `${path}:${number}`);
  }
}

/** Reads the words that a cspell.json itself holds. It may have comments and trailing commas. */
export async function* readCspellSettings(
  path: string,
  options: TextOptions = {},
): AsyncGenerator<ListedWord> {
  let text = '';
  for await (const chunk of readText(path, options)) text += chunk;
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const errors: ParseError[] = [];
  const parsed: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    throw invalid(`${path}:${line}`, `this is not JSON (${printParseErrorCode(errors[0].error)})`);
  }
  const whole = (Array.isArray(parsed) ? { words: parsed } : Object(parsed)) as Record<
    string,
    unknown
  >;
  // A package.json has them under `cspell`.
  const settings = Object(whole.cspell ?? whole) as Record<string, unknown>;
  const fields = Object.entries(ROLES).filter(([field]) => field in settings);
  if (fields.length === 0)
    throw invalid(
      path,
      'it has no "words", "ignoreWords" or "flagWords". Name the word list itself',
    );
  for (const [field, role] of fields) {
    const entries = settings[field];
    if (!Array.isArray(entries) || !entries.every((entry) => typeof entry === 'string'))
      throw invalid(path, `"${field}" must be a list of strings`);
    for (const entry of entries) yield* entriesOf(entry, role, path);
  }
}

/** Reads either, by the file's name. */
export function readCspellWords(path: string, options?: TextOptions): AsyncGenerator<ListedWord> {
  if (/\.(ya?ml|toml|[cm]?[jt]s)$/i.test(path))
    throw invalid(path, 'settings are read only from JSON. Give a cspell.json, or one word a line');
  return (/\.jsonc?$/i.test(path) ? readCspellSettings : readCspellList)(path, options);
}
