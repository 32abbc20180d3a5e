import { DictoSaurusError } from '../../common/errors.js';
import type { PartOfSpeech } from '../../repository/types.js';

/** A line of a `data.*` file, as wndb(5) describes it. */
export interface Synset {
  id: string;
  partOfSpeech: PartOfSpeech;
  words: string[];
  pointers: Pointer[];
  gloss: string;
  line: number;
}

export interface Pointer {
  symbol: string;
  targetId: string;
  /** The words that are linked, counted from 1. Both are 0 when whole synsets are. */
  from: number;
  to: number;
}

/** The ending of a file's name, and the letter that starts the ids of its synsets. */
export const WORD_CLASSES = [
  { name: 'noun', letter: 'n', partOfSpeech: 'noun' },
  { name: 'verb', letter: 'v', partOfSpeech: 'verb' },
  { name: 'adj', letter: 'a', partOfSpeech: 'adjective' },
  { name: 'adv', letter: 'r', partOfSpeech: 'adverb' },
] as const;

export type WordClass = (typeof WORD_CLASSES)[number];

/** Offsets repeat between files, so `n` and `00001740` make `n1740`. Satellites are adjectives. */
export function synsetId(letter: string, offset: string): string {
  return `${letter === 's' ? 'a' : letter}${Number(offset)}`;
}

export function termOf(word: string): string {
  const bare = word.endsWith(')') ? word.replace(/\((a|p|ip)\)$/, '') : word;
  return bare.replaceAll('_', ' ');
}

export function malformed(file: string, line: number): DictoSaurusError {
  return new DictoSaurusError(
    'FILE_INVALID',
    `${file}:${line}: this line is not in WordNet's database format. Get a new copy of the folder.`,
  );
}

/** Gives undefined for a malformed line. */
export function parseSynset(text: string, line: number, wordClass: WordClass): Synset | undefined {
  const bar = text.indexOf('|');
  if (bar < 0) return undefined;
  const fields = text.slice(0, bar).trimEnd().split(' ');
  const wordsEnd = 4 + 2 * parseInt(fields[3], 16);
  const pointersEnd = wordsEnd + 1 + 4 * Number(fields[wordsEnd]);
  if (!/^\d+$/.test(fields[0]) || !(wordsEnd > 4 && pointersEnd <= fields.length)) return undefined;

  const words: string[] = [];
  for (let at = 4; at < wordsEnd; at += 2) words.push(termOf(fields[at]));
  const pointers: Pointer[] = [];
  for (let at = wordsEnd + 1; at < pointersEnd; at += 4) {
    const ends = parseInt(fields[at + 3], 16);
    if (Number.isNaN(ends)) return undefined;
    const targetId = synsetId(fields[at + 2], fields[at + 1]);
    pointers.push({ symbol: fields[at], targetId, from: ends >> 8, to: ends & 0xff });
  }
  const { letter, partOfSpeech } = wordClass;
  const gloss = text.slice(bar + 1).trim();
  return { id: synsetId(letter, fields[0]), partOfSpeech, words, pointers, gloss, line };
}
