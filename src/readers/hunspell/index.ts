import { existsSync } from 'node:fs';
import { access } from 'node:fs/promises';
import { DictoSaurusError } from '../../common/errors.js';
import { unreadable } from '../../files/input/bytes.js';
import { affixFileOf, FLAG_TYPES } from '../../hunspell/affix-file.js';
import { Checker } from '../../hunspell/checker.js';
import { Directives } from '../../hunspell/directives.js';
import { hasFlag } from '../../hunspell/flags.js';
import { caseFold } from '../../text/fold.js';
import type { ReadContext, Reader } from '../reader.js';
import type { HunspellRecord, VocabularyRecord } from '../records.js';
import { affixPathOf } from './affix-path.js';
import { declaredEncoding, decode, readBytes } from './decode.js';
import { FormFinder } from './forms.js';
import { checkLengths, readStems } from './stems.js';

/** About so many affixed forms are indexed beside the stems. It keeps Polish under 700 MB. */
const INDEXED_FORMS = 500_000;

/** UTF-16 units in one stored piece of a file, which is one line of a JSON Lines export. */
const PIECE_LENGTH = 2 ** 16;

/** `Arbeits-` is right in `Arbeits- und Ruhezeit`, but is no word to offer. */
const FRAGMENT = /^-|-$|^\/$/;

/** Reads a `.dic` file, with the `.aff` beside it, as its rules and the words to index. */
export const readHunspell: Reader = (path, context) =>
  readHunspellWithin(INDEXED_FORMS, path, context);

export async function* readHunspellWithin(
  indexedForms: number,
  path: string,
  context: ReadContext,
): AsyncGenerator<VocabularyRecord> {
  const affixPath = await affixPathBeside(path);
  // Progress is measured on the .dic file alone.
  const affixBytes = await readBytes(affixPath, () => {});
  const encoding = declaredEncoding(affixBytes);
  const affixes = await decode(affixBytes, affixPath, encoding, context);
  const directives = checkedDirectives(affixes, affixPath, context);
  const file = affixFileOf(directives, (line, cause) =>
    context.warn({ file: affixPath, line, message: `Skipped an affix rule that ${cause}.` }),
  );
  const text = await decode(
    await readBytes(path, (bytes) => context.advance(bytes)),
    path,
    encoding,
    context,
  );
  const { entries, stored } = readStems(text, path, file, directives, context);
  if (entries.length === 0) return;
  yield* piecesOf('affixes', affixes.replace(/^[ \t]*(?:#|AM[ \t]).*\n?/gm, '') || '\n');
  yield* piecesOf('stems', stored);

  const checker = new Checker(file, stored);
  const fold = caseFold(context.language);
  const recordOf = (word: string, line: number): VocabularyRecord | undefined => {
    const verdict = FRAGMENT.test(word) ? undefined : checker.checkSimple(word);
    if (!verdict || verdict === 'forbidden') return undefined;
    const term = file.output(word);
    // What `OCONV` prints is not always what may be typed.
    if (term !== word && fold(term) !== fold(word)) return undefined;
    const record = { type: 'word', term, line } as const;
    return hasFlag(verdict[0].stem, file.noSuggest) ? { ...record, status: 'offensive' } : record;
  };
  for (const [{ word, line }, forms] of new FormFinder(file).formsOf(entries, indexedForms)) {
    for (const each of [word, ...forms]) {
      const record = recordOf(each, line);
      if (record) yield record;
    }
  }
}

function* piecesOf(part: HunspellRecord['part'], text: string): Generator<HunspellRecord> {
  for (let start = 0; start < text.length;) {
    const end = text.indexOf('\n', start + PIECE_LENGTH) + 1 || text.length;
    yield { type: 'hunspell', part, text: text.slice(start, end) };
    start = end;
  }
}

function checkedDirectives(text: string, file: string, context: ReadContext): Directives {
  const directives = new Directives(text);
  if (directives.isEmpty)
    context.warn({ file, message: 'The affix file is empty, so words get no other forms.' });
  const [flagType] = directives.all('FLAG');
  if (flagType && !FLAG_TYPES.has(flagType.values[0]?.toLowerCase())) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${file}:${flagType.line}: this flag type is unknown. Use one of UTF-8, long, num.`,
    );
  }
  for (const name of ['PFX', 'SFX', 'ICONV', 'OCONV', 'REP', 'MAP', 'IGNORE', 'COMPOUNDRULE']) {
    for (const { values, line } of directives.all(name)) {
      const letters = values.slice(0, 4).map((value) => value.split('/', 1)[0]);
      checkLengths(letters, file, line);
    }
  }
  return directives;
}

async function affixPathBeside(path: string): Promise<string> {
  await access(path).catch((error: unknown) => {
    throw unreadable(path, error);
  });
  if (/\.aff(\.gz)?$/i.test(path)) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${path} holds only rules. Name the .dic file beside it.`,
    );
  }
  const affixPath = affixPathOf(path);
  if (existsSync(affixPath)) return affixPath;
  throw new DictoSaurusError(
    'FILE_UNREADABLE',
    `Cannot read ${affixPath}: there is no such file. Put the dictionary's affix file beside ${path}.`,
  );
}
