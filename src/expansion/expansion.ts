import type { Scored } from '../repository/types.js';

export const EXPANSION_KINDS = [
  'exact',
  'correction',
  'variant',
  'inflection',
  'derivation',
  'synonym',
] as const;

/** How an alternative is related to what was typed. */
export type ExpansionKind = (typeof EXPANSION_KINDS)[number];

/** A term to search for. */
export interface Expansion {
  /** The word or phrase. */
  term: string;
  /** How much a match on it should count, where a match on what was typed counts 1. */
  score: number;
  /** How it is related to what was typed. */
  kind: ExpansionKind;
}

/** What a vocabulary lists for a key, before stop words and the limit are applied. */
export interface ListedAlternative extends Expansion {
  key: string;
  /** A rule of the user's asks for it, or for a term that it is a form of. */
  isOwn: boolean;
  /** It stands in such a rule itself, or is an inflection of the key. */
  isWritten: boolean;
}

/**
 * A word or phrase of a text, and the terms that may stand for it. A phrase's group is followed by
 * a group for each of its words.
 */
export interface ExpansionGroup {
  /** The word or phrase. */
  text: string;
  /** The UTF-16 index at which it starts. */
  start: number;
  /** The UTF-16 index just after its end. */
  end: number;
  /** The terms to search for, best first. */
  alternatives: Expansion[];
  /** Set for a stop word, such as `the`, which is not expanded. */
  stopWord?: true;
  /** What the group counts for beside the others. Without one, it counts 1. */
  weight?: number;
  /**
   * Set for `-word` or `-"a phrase"`, with the option `syntax`. A document must not match it, and
   * no groups lie inside it.
   */
  excluded?: true;
  /**
   * Set for `"a phrase"`, with the option `syntax`. Its only alternative is required as a phrase,
   * and no groups lie inside it.
   */
  quoted?: true;
  /**
   * Set for `word*`, with the option `syntax`. Its only alternative is the prefix, without the
   * star.
   */
  prefix?: true;
}

/** The result of `expandDocument`. */
export interface ExpandedDocument {
  /** The words and phrases of the text, in order, each with its alternatives. */
  groups: ExpansionGroup[];
}

/** The result of `expandQuery`. */
export interface ExpandedQuery extends ExpandedDocument {
  /** The query as it was probably meant. */
  corrected: string;
  /** The query as it was typed, which the groups' offsets index. */
  text?: string;
  /** With `feedback`, terms of the best hits that may raise a document's score, best first. */
  related?: Scored[];
}
