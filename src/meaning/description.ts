import { distinct, sum } from '../collections.js';
import { profileOf } from '../text/languages/index.js';
import type { PartOfSpeech } from '../types.js';
import type { Meanings } from './meaning-index.js';
import { DIMENSIONS, normalise } from './vectors.js';

export interface Clue {
  stem: string;
  /** Its share of the description: the rarer, the greater. */
  weight: number;
  /** -1 if it has no vector. */
  vector: number;
}

/** A description, as it is compared with senses. */
export interface Description {
  clues: Clue[];
  /** What its opening suggests. */
  partOfSpeech?: PartOfSpeech;
  /** Of length 1, or 0 if no clue has a vector. */
  direction: Float32Array;
  /** The cosine of each stem's vector with `direction`. */
  cosines: Float32Array;
}

/** A long text is cut down to its rarest stems, which bounds the time of a search. */
const MOST_CLUES = 32;

export function rarityOf(holders: number, senses: number): number {
  return Math.log(1 + senses / (holders + 0.5));
}

export function readDescription(text: string, { stems, vectors, tables }: Meanings): Description {
  const { preamble, placeholders, openings } = profileOf(stems.language).descriptions;
  const words = stems.keysOf(text).join(' ').replace(preamble, '');
  const senses = sum(tables, (table) => table.size);
  const clues = distinct(
    words
      .split(' ')
      .filter((word) => !placeholders.has(word))
      .map((word) => stems.ofKey(word)),
  )
    .map((stem) => ({ stem, holders: sum(tables, (table) => table.holdersOf(stem)) }))
    .filter(({ holders }) => holders > 0)
    .sort((a, b) => a.holders - b.holders)
    .slice(0, MOST_CLUES)
    .map(({ stem, holders }) => ({
      stem,
      weight: rarityOf(holders, senses),
      vector: vectors.idOf(stem),
    }));
  const total = sum(clues, (clue) => clue.weight);
  const direction = new Float32Array(DIMENSIONS);
  for (const clue of clues) {
    clue.weight /= total;
    if (clue.vector >= 0) vectors.addTo(direction, clue.vector, clue.weight);
  }
  const cosines = new Float32Array(vectors.size);
  if (normalise(direction) > 0)
    for (let id = 0; id < cosines.length; id++) cosines[id] = vectors.cosine(id, direction);
  const partOfSpeech = openings.find(({ pattern }) => pattern.test(words))?.partOfSpeech;
  return { clues, partOfSpeech, direction, cosines };
}
