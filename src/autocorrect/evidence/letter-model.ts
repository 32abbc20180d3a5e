/*
 * How usual a word's spelling is: the chance of each letter after the three before it, as words of
 * some kind have them. Real words and misspellings each get such a model, so `livng` is odd to the
 * one and usual to the other. Shorter contexts fill in for rare ones (Witten and Bell 1991).
 */

const ORDER = 4;

/** The letters a to z, and one symbol for a word's edges and all else. */
const SYMBOLS = 27;
const GRAMS = SYMBOLS ** ORDER;
const A = 0x61;

/** A cost is a negative natural log chance, in halves, and is stored in a byte. */
const COST_SCALE = 2;

/** How many examples of the shorter context each distinct next letter counts for. */
const SMOOTHING = 3;

/** The gram that ends at a place of a word, given the one that ends just before it. */
function nextGram(gram: number, key: string, at: number): number {
  const letter = at < key.length ? key.charCodeAt(at) - A : -1;
  return ((gram * SYMBOLS) % GRAMS) + (letter >= 0 && letter < SYMBOLS - 1 ? letter + 1 : 0);
}

/** The chance of each gram's last letter after its others. */
function chancesFrom(counts: Float32Array): Float32Array {
  if (counts.length === 1) return Float32Array.of(1 / SYMBOLS);
  const shorterCounts = new Float32Array(counts.length / SYMBOLS);
  counts.forEach((count, gram) => (shorterCounts[gram % shorterCounts.length] += count));
  const shorter = chancesFrom(shorterCounts);
  const chances = new Float32Array(counts.length);
  for (let first = 0; first < counts.length; first += SYMBOLS) {
    const next = counts.subarray(first, first + SYMBOLS);
    const unseen = SMOOTHING * next.filter(Boolean).length || 1;
    const total = next.reduce((a, b) => a + b, unseen);
    for (let gram = first; gram < first + SYMBOLS; gram++)
      chances[gram] = (counts[gram] + unseen * shorter[gram % shorter.length]) / total;
  }
  return chances;
}

export class LetterModel {
  readonly packed: Uint8Array;

  private constructor(packed: Uint8Array) {
    this.packed = packed;
  }

  /** Undefined if the bytes are no model. */
  static unpack(packed: Uint8Array): LetterModel | undefined {
    return packed.length === GRAMS ? new LetterModel(packed) : undefined;
  }

  static train(keys: readonly string[]): LetterModel {
    const counts = new Float32Array(GRAMS);
    for (const key of keys) {
      for (let at = 0, gram = 0; at <= key.length; at++) counts[(gram = nextGram(gram, key, at))]++;
    }
    return new LetterModel(
      Uint8Array.from(chancesFrom(counts), (chance) => Math.round(-Math.log(chance) * COST_SCALE)),
    );
  }

  /** The negative natural log chance of a key's letters, and of its ending there. */
  costOf(key: string): number {
    let cost = 0;
    for (let at = 0, gram = 0; at <= key.length; at++)
      cost += this.packed[(gram = nextGram(gram, key, at))];
    return cost / COST_SCALE;
  }
}
