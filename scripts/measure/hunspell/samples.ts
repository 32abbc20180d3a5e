import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pick, seeded, sortedBy, type Random } from '../../random.js';
import type { Pair } from '../spelling/pairs.js';

const LOCALES = '/usr/share/locale';
const LITTLE_ENDIAN_CATALOGUE = 0x950412de;

/** The translations in a gettext catalogue, if they are in UTF-8. */
function translationsIn(path: string): string[] {
  const bytes = readFileSync(path);
  if (bytes.readUInt32LE(0) !== LITTLE_ENDIAN_CATALOGUE) return [];
  const table = bytes.readUInt32LE(16);
  const [header, ...texts] = Array.from({ length: bytes.readUInt32LE(8) }, (_, index) => {
    const start = bytes.readUInt32LE(table + 8 * index + 4);
    return bytes.toString('utf8', start, start + bytes.readUInt32LE(table + 8 * index));
  });
  return /charset=utf-8/i.test(header) ? texts : [];
}

/** The distinct words of the installed programs' messages in a language, in a seeded order. */
export function wordsOfMessages(language: string): string[] {
  const folder = join(LOCALES, language, 'LC_MESSAGES');
  const files = existsSync(folder) ? readdirSync(folder).sort() : [];
  const words = files
    // These list countries and languages, and have no sentences.
    .filter((name) => name.endsWith('.mo') && !name.startsWith('iso_'))
    .flatMap((name) => translationsIn(join(folder, name)))
    .flatMap((text) => text.match(/(?<!\S)\p{L}\p{Ll}{2,}(?=[\s,.:!?]|$)/gu) ?? []);
  return sortedBy([...new Set(words)], seeded(`words ${language}`));
}

function slip(word: string, letters: string, random: Random): string {
  const at = 1 + Math.floor(random() * (word.length - 2));
  const [head, tail] = [word.slice(0, at), word.slice(at)];
  return pick(
    [
      head + tail.slice(1),
      head + pick(letters, random) + tail,
      head + pick(letters, random) + tail.slice(1),
      head + tail[1] + tail[0] + tail.slice(2),
    ],
    random,
  );
}

/** Drops, adds, changes or swaps a letter in each word of five or more, and in one in five, two. */
export function misspell(words: string[], language: string): Pair[] {
  const random = seeded(`slips ${language}`);
  const letters = words.join('').toLowerCase();
  return words
    .filter((word) => word.length >= 5)
    .map((intended) => {
      const once = slip(intended, letters, random);
      return { intended, misspelling: random() < 0.2 ? slip(once, letters, random) : once };
    })
    .filter(({ intended, misspelling }) => intended !== misspelling);
}
