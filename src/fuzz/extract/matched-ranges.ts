import { checkString } from '../../common/arguments.js';
import { MAX_TEXT_LENGTH } from '../../common/limits.js';
import { Pattern } from '../metrics/pattern.js';
import { Points } from '../metrics/points.js';
import { bestWindow } from '../metrics/windows.js';
import { unicodeProcess } from '../scorers/processors.js';

/** A part of a choice that matched a query. */
export interface MatchedRange {
  /** The UTF-16 index at which it starts. */
  start: number;
  /** The UTF-16 index just after its end. */
  end: number;
}

/** A word that matches less than this is taken to be absent. */
const LEAST_SCORE = 60;
/** With its marks, or the rest of its Hangul syllable. */
const CHARACTER = /.[\p{M}\u1160-\u11ff]*/gsu;
const BOUNDARY = 0x20;
/** Stands for a point that an earlier word has claimed. No word holds it. */
const CLAIMED = 0;

const needle = new Points();
const pattern = new Pattern();

/** The folded points of a text, and the character, with its marks, that each came from. */
function fold(name: string, text: string): { points: number[]; sources: MatchedRange[] } {
  // Folding can lengthen a text, since it spells out ligatures.
  checkString(name, unicodeProcess(checkString(name, text, MAX_TEXT_LENGTH)), MAX_TEXT_LENGTH);
  const points: number[] = [];
  const sources: MatchedRange[] = [];
  for (const { 0: character, index } of text.matchAll(CHARACTER)) {
    const source = { start: index, end: index + character.length };
    for (const folded of unicodeProcess(character) || ' ') {
      points.push(folded.codePointAt(0)!);
      sources.push(source);
    }
  }
  return { points, sources };
}

function wordsOf(points: number[]): number[][] {
  const words: number[][] = [[]];
  for (const point of points) {
    if (point === BOUNDARY) words.push([]);
    else words[words.length - 1].push(point);
  }
  return words.filter((word) => word.length > 0);
}

/** A whole word is best, then the start of one, then its end, and then anywhere. */
function exactPlaces(word: number[], { values, length }: Points): number[] {
  let best = { start: -1, rank: -1 };
  for (let start = 0, end = word.length; end <= length && best.rank < 3; start++, end++) {
    let same = 0;
    while (same < word.length && values[start + same] === word[same]) same++;
    if (same < word.length) continue;
    const rank =
      2 * Number(start === 0 || values[start - 1] === BOUNDARY) +
      Number(end === length || values[end] === BOUNDARY);
    if (rank > best.rank) best = { start, rank };
  }
  return best.start < 0 ? [] : word.map((_, at) => best.start + at);
}

function nearPlaces(word: number[], text: Points): number[] {
  pattern.use(needle.read('query', word));
  const window = { start: 0, end: 0 };
  if (bestWindow(needle, pattern, text, LEAST_SCORE, window) < LEAST_SCORE) return [];
  // A word from which the query dropped letters runs on past the window.
  const furthest = Math.min(window.end + word.length, text.length);
  while (window.end < furthest && text.values[window.end] !== BOUNDARY) window.end++;
  return pattern.commonPlaces(text.values, window.start, window.end);
}

/**
 * Finds the parts of a choice to highlight. Each word of the query marks the characters that it
 * shares with the most similar part of the choice. Case, accents and word order are ignored.
 *
 * @example
 * console.log(matchedRanges('zurich cafe', 'Café in Zürich'));
 * // → [ { start: 0, end: 4 }, { start: 8, end: 14 } ]
 */
export function matchedRanges(query: string, choice: string): MatchedRange[] {
  const words = wordsOf(fold('query', query).points).sort((a, b) => b.length - a.length);
  const { points, sources } = fold('choice', choice);
  const text = new Points().read('choice', points);
  const claim = (places: number[]): boolean => {
    for (const place of places) text.values[place] = CLAIMED;
    return places.length > 0;
  };
  const inexact = words.filter((word) => !claim(exactPlaces(word, text)));
  for (const word of inexact) claim(nearPlaces(word, text));
  const ranges: MatchedRange[] = [];
  for (const [at, { start, end }] of sources.entries()) {
    if (text.values[at] !== CLAIMED) continue;
    const last = ranges.at(-1);
    if (last && start <= last.end) last.end = end;
    else ranges.push({ start, end });
  }
  return ranges;
}
