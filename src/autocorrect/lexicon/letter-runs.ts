import type { Segment } from './segment.js';

/** Stands for the edge of a word, as it does between the keys of a segment. */
const EDGE = '\n';

const HASH_BITS = 21;

/** A rarer letter is not worth trying at every place in a word. */
const MOST_LETTERS = 64;

/** Visits the hash of each run of three letters, and of each run of four. */
function eachRun(text: string, visit: (hash: number) => void): void {
  for (let at = 0; at + 2 < text.length; at++) {
    const packed = (text.charCodeAt(at) << 20) ^ (text.charCodeAt(at + 1) << 10);
    const three = Math.imul(packed ^ text.charCodeAt(at + 2), 0x9e3779b1);
    visit(three >>> (32 - HASH_BITS));
    if (at + 3 < text.length)
      visit(Math.imul(three ^ text.charCodeAt(at + 3), 0x85ebca6b) >>> (32 - HASH_BITS));
  }
}

/** Which runs of letters a segment's words have, and so which spellings are worth checking. */
export class LetterRuns {
  static readonly #made = new WeakMap<object, LetterRuns>();

  /** Commonest first. */
  readonly letters: string[];
  readonly #seen = new Uint8Array(2 ** HASH_BITS / 8);

  static of({ keys }: Segment): LetterRuns {
    let runs = LetterRuns.#made.get(keys);
    if (!runs) LetterRuns.#made.set(keys, (runs = new LetterRuns(keys.text)));
    return runs;
  }

  /** How many of a word's runs none of these lists has. */
  static unseenIn(word: string, lists: LetterRuns[]): number {
    let unseen = 0;
    eachRun(EDGE + word + EDGE, (hash) => {
      for (const list of lists) if (list.#seen[hash >> 3] & (1 << (hash & 7))) return;
      unseen++;
    });
    return unseen;
  }

  private constructor(keys: string) {
    const seen = this.#seen;
    eachRun(EDGE + keys, (hash) => (seen[hash >> 3] |= 1 << (hash & 7)));
    const counts = new Uint32Array(2 ** 16);
    for (let at = 0; at < keys.length; at++) counts[keys.charCodeAt(at)]++;
    const codes: number[] = [];
    for (let code = 0; code < counts.length; code++) if (counts[code] > 0) codes.push(code);
    this.letters = codes
      .sort((a, b) => counts[b] - counts[a])
      .map((code) => String.fromCharCode(code))
      .filter((letter) => /[\p{L}\p{M}']/u.test(letter))
      .slice(0, MOST_LETTERS);
  }
}

/** How many more runs of letters that no word has are in `typed` than in `meant`. */
export function oddRunsLost(typed: string, meant: string, segments: readonly Segment[]): number {
  const lists = segments.map((segment) => LetterRuns.of(segment));
  return LetterRuns.unseenIn(typed, lists) - LetterRuns.unseenIn(meant, lists);
}
