import { isObject } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { type Line, readLines } from '../../files/input/lines.js';
import type { TextOptions } from '../../files/input/text.js';
import type { Reader } from '../reader.js';
import { holdsSettings, readSettings } from './cspell-settings.js';
import { type ListedWord, listedRecords } from './listed-words.js';

export type { ListedWord };

const COMMENT = /(^|\s)#.*|^\s*\/\/.*/;

/** `~` waives case and accents, and `*` and `+` say where a word may be joined to another. */
const MARKS = /^[~*+=]+|\*+$|(?<!\+)\+$/g;

/** Says whether the lines below it are split into words. */
const DIRECTIVE = /#\s*cspell-(?:tools|dictionary):.{0,200}?(?<![\w-])(no-)?split\b/;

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

function entriesOf(
  text: string,
  usual: ListedWord['role'],
  place: string,
  splits = true,
): ListedWord[] {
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
  if (!splits) return [{ term, role: usual, instead }];
  // Each word of a line is right by itself, as it is to cspell.
  return term
    .split(/[\s,;]+/)
    .flatMap((part) => (part ? { term: part, role: usual, instead } : []));
}

/** Reads a word a line, with cspell's marks and comments. A plain list is such a file too. */
async function* wordsOfList(
  batches: AsyncIterable<Line[]>,
  path: string,
  keepsPhrases: boolean,
): AsyncGenerator<ListedWord> {
  let splits = !keepsPhrases;
  for await (const lines of batches) {
    for (const { number: line, text } of lines) {
      const directive = keepsPhrases && DIRECTIVE.exec(text);
      if (directive) splits = !directive[1];
      if (text.startsWith('```')) continue;
      for (const word of entriesOf(text.replace(COMMENT, ''), 'word', `${path}:${line}`, splits))
        yield { ...word, line };
    }
  }
}

/** Without quotes, YAML takes `404` for a number and `teh: the` for a map. */
function textOf(entry: unknown): string | undefined {
  if (typeof entry === 'string' || typeof entry === 'number') return String(entry);
  const [[word, instead] = []] = isObject(entry) ? Object.entries(entry) : [];
  return typeof instead === 'string' ? `${word}->${instead}` : undefined;
}

/** Reads the words that the settings themselves hold, with those of overrides and inline dictionaries. */
function* wordsOfSettings(
  parsed: unknown,
  path: string,
  onDictionary?: (path: string) => void,
): Generator<ListedWord> {
  const whole = isObject(parsed) ? parsed : { words: parsed };
  // A package.json has them under `cspell`, and the settings of VS Code behind `cSpell.`.
  const settings = Object.fromEntries(
    Object.entries(isObject(whole.cspell) ? whole.cspell : whole).map(([key, value]) => [
      key.replace(/^cSpell\./, ''),
      value,
    ]),
  );
  const inner = ['dictionaryDefinitions', 'overrides', 'languageSettings'];
  const parts = [settings, ...inner.flatMap((name) => [settings[name]].flat().filter(isObject))];
  const dictionaries = parts.flatMap((part) => (typeof part.path === 'string' ? part.path : []));
  if (!parts.some((part) => Object.keys(ROLES).some((field) => field in part))) {
    const named = dictionaries.length > 0 ? `: ${dictionaries.join(', ').slice(0, 200)}` : '';
    throw invalid(
      path,
      `it has no "words", "ignoreWords" or "flagWords". Name the word list itself${named}`,
    );
  }
  for (const dictionary of dictionaries) onDictionary?.(dictionary);
  for (const part of parts) {
    for (const [field, role] of Object.entries(ROLES)) {
      const entries = part[field] ?? [];
      const texts = Array.isArray(entries) ? entries.map(textOf) : [undefined];
      for (const text of texts) {
        if (text === undefined) throw invalid(path, `"${field}" must be a list of strings`);
        yield* entriesOf(text, role, path);
      }
    }
  }
}

/** Reads a list or settings. `keepsPhrases` leaves a line of a list whole, unless a directive splits it. */
export async function* readCspellWords(
  path: string,
  options: TextOptions & { keepsPhrases?: boolean; onDictionary?: (path: string) => void } = {},
): AsyncGenerator<ListedWord> {
  if (/\.(toml|[cm]?[jt]s)$/i.test(path))
    throw invalid(
      path,
      'settings are read only from JSON and YAML. Give those, or one word a line',
    );
  if (holdsSettings(path))
    yield* wordsOfSettings(await readSettings(path, options), path, options.onDictionary);
  else yield* wordsOfList(readLines(path, options), path, options.keepsPhrases ?? false);
}

export const readCspell: Reader = (path, context) => {
  const onDictionary = (dictionary: string): void =>
    context.warn({
      file: path,
      message: `Did not read "${dictionary.slice(0, 200)}", which it names. Import that too.`,
    });
  return listedRecords(
    readCspellWords(path, { ...context, keepsPhrases: true, onDictionary }),
    path,
    context,
  );
};
