import type { PartOfSpeech } from '../repository/types.js';

export interface QueryStem {
  stem: string;
  /** Its share of the description: the rarer, the greater. */
  weight: number;
  /** -1 if it has no vector. */
  vector: number;
}

/** A description, as it is compared with senses. */
export interface Description {
  queryStems: QueryStem[];
  /** What its opening suggests. */
  partOfSpeech?: PartOfSpeech;
  /** Its first stem, which often names the kind of thing, and any that stand for it: `person`, `someone`. */
  heads: string[];
  isOfPerson: boolean;
  /** The stems whose vectors are closest to the description's. */
  similarStems: { stem: string; cosine: number }[];
  /** Its cosine with the vector that has this id, worked out when first asked for. */
  cosineOf: (vector: number) => number;
}

export function idfOf(documentFrequency: number, senses: number): number {
  return Math.log(1 + senses / (documentFrequency + 0.5));
}
