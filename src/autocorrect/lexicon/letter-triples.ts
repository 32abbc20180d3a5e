import type { Segment } from './segment.js';

/** Stands for the edge of a word, as it does between the keys of a segment. */
const EDGE = '\n';

const HASH_BITS = 20;

/** A rarer letter is not worth trying at every place in a word. */
const MOST_LETTERS = 64;

function hashAt(text: string, at: number): number {
  const packed = (text.charCodeAt(at) << 20) ^ (text.charCodeAt(at + 1) << 10);
  return Math.imul(packed ^ text.charCodeAt(at + 2), 0x9e3779b1) >>> (32 - HASH_BITS);
}

/** Which runs of three letters some words have, and so which spellings are worth checking. */
export class LetterTriples {
  static readonly #made = new WeakMap<object, LetterTriples>();

  /** Commonest first. */
  readonly letters: string[];
  readonly #seen = new Uint8Array(2 ** HASH_BITS);

  static of({ keys }: Segment): LetterTriples {
    let triples = LetterTriples.#made.get(keys);
    if (!triples) LetterTriples.#made.set(keys, (triples = new LetterTriples(keys.text)));
    return triples;
  }

  private constructor(keys: string) {
    const text = EDGE + keys + EDGE;
    const counts = new Uint32Array(2 ** 16);
    for (let at = 0; at + 2 < text.length; at++) {
      this.#seen[hashAt(text, at)] = 1;
      counts[text.charCodeAt(at + 1)]++;
    }
    const codes: number[] = [];
    for (let code = 0; code < counts.length; code++) if (counts[code] > 0) codes.push(code);
    this.letters = codes
      .sort((a, b) => counts[b] - counts[a])
      .map((code) => String.fromCharCode(code))
      .filter((letter) => /[\p{L}\p{M}']/u.test(letter))
      .slice(0, MOST_LETTERS);
  }

  /** How many of the triples that hold the letter at `at` none of these lists has. */
  static unseenAround(lists: LetterTriples[], word: string, at: number): number {
    const text = EDGE + word + EDGE;
    let unseen = 0;
    for (let start = Math.max(0, at - 1); start <= at + 1 && start + 2 < text.length; start++) {
      const hash = hashAt(text, start);
      if (!lists.some((list) => list.#seen[hash])) unseen++;
    }
    return unseen;
  }
}
