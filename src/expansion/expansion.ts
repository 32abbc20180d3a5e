import type { Scored } from '../repository/types.js';

export const EXPANSION_KINDS = [
  'exact',
  'correction',
  'variant',
  'inflection',
  'derivation',
  'synonym',
] as const;

export type ExpansionKind = (typeof EXPANSION_KINDS)[number];

/** A term to search for, and how much a match on it should count beside one on what was typed. */
export interface Expansion {
  term: string;
  score: number;
  kind: ExpansionKind;
}

/**
 * A word or phrase of a text, and the terms that may stand for it, best first. A phrase is followed
 * by a group for each of its words. `start` and `end` are UTF-16 indexes into the text.
 */
export interface ExpansionGroup {
  text: string;
  start: number;
  end: number;
  alternatives: Expansion[];
  stopWord?: true;
  /** What the group counts for beside the others. Without one, it counts 1. */
  weight?: number;
  /** With `syntax`, `-word` or `-"a phrase"`: a document must not match it. No groups lie inside it. */
  excluded?: true;
  /** With `syntax`, `"a phrase"`: its only alternative is required, as a phrase. No groups lie inside it. */
  quoted?: true;
  /** With `syntax`, `word*`: its only alternative is the prefix, without the star. */
  prefix?: true;
}

export interface ExpandedDocument {
  groups: ExpansionGroup[];
}

export interface ExpandedQuery extends ExpandedDocument {
  /** The query as it was probably meant. */
  corrected: string;
  /** The query as it was typed, which the groups' offsets index. */
  text?: string;
  /** With `feedback`, terms of the best hits that may raise a document's score, best first. */
  related?: Scored[];
}
