import { DictoSaurusError } from '../../common/errors.js';
import type { AffixFile } from '../../hunspell/affix-file.js';
import type { Directives } from '../../hunspell/directives.js';
import { MAX_FLAGS } from '../../hunspell/flags.js';
import type { ReadContext } from '../reader.js';

/** An entry of a `.dic` file. */
export interface StemEntry {
  word: string;
  flags: string;
  line: number;
}

/** Dictionaries carry their notices on lines that start with one of these. */
const COMMENT = /^(?:\t|\s*#|\/.)/;

/** Data fields start at a tab or at a tag such as ` po:`. A mere space is part of the word. */
const DATA_FIELDS = /\t| [^\s:]{2}:| #/;

const UNESCAPED_SLASH = /(?<!^|\\)\//;
const RAW_BYTES = /[\uf780-\uf7ff]/;

/** Of a stem, an affix, a condition or a conversion, which are copied into every form they make. */
const MAX_PART_LENGTH = 1000;

/** A word's entries are compared with each other. Real dictionaries have a few dozen at most. */
const MAX_HOMONYMS = 200;

export function checkLengths(parts: string[], file: string, line: number): void {
  if (parts.every((part) => part.length <= MAX_PART_LENGTH)) return;
  throw new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `${file}:${line}: a word, an affix or a condition is longer than ${MAX_PART_LENGTH} ` +
      'characters. Shorten or remove it.',
  );
}

/** The entries, and the lines in which they are stored. */
export function readStems(
  text: string,
  file: string,
  { codec, clean }: AffixFile,
  directives: Directives,
  context: ReadContext,
): { entries: StemEntry[]; stored: string } {
  const fieldAliases = directives.table('AM').map((fields) => fields.join(' '));
  const entries: StemEntry[] = [];
  const stored = new Set<string>();
  const homonyms = new Map<string, number>();
  let isFirst = true;
  for (const [index, content] of text.split('\n').entries()) {
    const line = index + 1;
    if (COMMENT.test(content) || !content.trim()) continue;
    const isWordCount = isFirst && /^\s*\d+(\s|$)/.test(content);
    isFirst = false;
    if (isWordCount) continue;

    const [entry] = content.trimStart().split(DATA_FIELDS, 1);
    const slash = entry.search(UNESCAPED_SLASH);
    const word = clean((slash < 0 ? entry : entry.slice(0, slash)).trim().replaceAll('\\/', '/'));
    const written = slash < 0 ? '' : entry.slice(slash + 1).split(' ', 1)[0];
    checkLengths([word], file, line);
    if (RAW_BYTES.test(word)) {
      const message = `Skipped "${word.replace(/[\uf780-\uf7ff]/g, '?')}", which is not UTF-8 as the affix file says. If many are not, give --encoding.`;
      context.warn({ file, line, message });
      continue;
    }
    const flags = codec.set(written);
    if (flags === undefined) {
      const message = `"${word}" gets no affixes: the affix file has no AF line "${written}".`;
      context.warn({ file, line, message });
    }
    const data = content.trimStart().slice(entry.length);
    const sounds = (fieldAliases[Number(data) - 1] ?? data).match(/(?<!\S)ph:\S+/g) ?? [];
    const size = stored.size;
    if (!word || stored.add(`${word}\t${written}\t${sounds.join(' ')}\n`).size === size) continue;
    entries.push({ word, flags: flags ?? '', line });
    const count = (homonyms.get(word) ?? 0) + 1;
    homonyms.set(word, count);
    if (count > MAX_HOMONYMS) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `${file}:${line}: "${word}" has more than ${MAX_HOMONYMS} entries. Merge their flags.`,
      );
    }
  }
  if (codec.isOverfull) {
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${file} uses more than ${MAX_FLAGS} flags. Check the FLAG line of its affix file.`,
    );
  }
  return { entries, stored: [...stored].join('') };
}
