import type { Membership, SenseIndex } from '../indexes.js';
import type { StoredRelation } from '../types.js';

export interface Link {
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

export interface ThesaurusIndex extends SenseIndex {
  membersOf(senses: readonly number[]): Promise<Membership[]>;
  linksOf(senses: readonly number[]): Promise<Link[]>;
  /** The keys in the user's own rules. An index that cannot list them leaves this out. */
  ownRuleKeys?(): Promise<string[]>;
  isBlockedPair(key: string, otherKey: string): boolean;
}
