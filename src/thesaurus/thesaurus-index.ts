import type { SenseIndex } from '../repository/indexes.js';
import type { Membership } from '../repository/memberships.js';
import type { PartOfSpeech, StoredRelation } from '../repository/types.js';

export interface SenseLink {
  sense: number;
  relation: StoredRelation;
  /** The one member that the link leaves from, or empty for all of them. */
  key: string;
  /** The sense that it reaches, or 0 when only a term is known. */
  targetSense: number;
  /** The one term that it reaches, or empty for every member of `targetSense`. */
  target: string;
  targetKey: string;
}

/** A term that a `derived` link reaches, with its place in the sense reached. */
export interface Derivation {
  /** The sense that the link leaves, and the one member that it leaves from, or empty for all. */
  from: number;
  fromKey: string;
  key: string;
  term: string;
  sense: number;
  partOfSpeech: PartOfSpeech | null;
  weight: number;
}

export interface MemberIndex extends SenseIndex {
  membersOf(senses: readonly number[]): readonly Membership[];
  isBlockedPair(key: string, otherKey: string): boolean;
}

export interface ThesaurusIndex extends MemberIndex {
  /** True if it is known to hold nothing of the user's. */
  readonly isAllBuiltIn?: boolean;
  /** What `linksOf` and `membersOf` would give for `derived` links, from a small part of the rows. */
  derivationsOf(senses: readonly number[]): readonly Derivation[];
  linksOf(senses: readonly number[]): readonly SenseLink[];
  /** The keys in the user's own rules. An index that cannot list them leaves this out. */
  ownRuleKeys?(): Promise<string[]>;
}
