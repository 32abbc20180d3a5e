import type { PartOfSpeech, Role } from './types.js';
import type { UsageLabel } from './usage-labels.js';

/** One term having one sense, as it is stored. */
export interface StoredMembership {
  key: string;
  term: string;
  sense: number;
  partOfSpeech: PartOfSpeech | null;
  role: Role;
  position: number;
  weight: number;
  count: number;
  offensive: boolean;
  /** With `offensive` among them if it holds. */
  labels: readonly UsageLabel[];
  builtIn: boolean;
  /** The sense is a rule, and not a thesaurus's graded guess. */
  isRule: boolean;
}

export interface Membership extends StoredMembership {
  /** In a rule of the user's, which is taken as written. */
  isOwnRule: boolean;
  /** In a built-in list of synonyms. Those say what may stand for a word, not what it means. */
  isListed: boolean;
  /** It heads a list of first synonyms. Those are for writers, and too loose for a search. */
  headsFirstSynonyms: boolean;
  /** A synonym beside one of our own definitions. It is for readers, and too loose for a search. */
  onlyExplains: boolean;
  /** False for a sense that is never inflected, as that of the modal `can`. */
  takesEndings: boolean;
}

/** Bundled English gives roles further meanings. This is the one place that knows them. */
export function membershipOf(stored: StoredMembership): Membership {
  const { builtIn, isRule, role } = stored;
  const membership = stored as Membership;
  membership.isOwnRule = isRule && !builtIn;
  membership.isListed = isRule && builtIn;
  membership.headsFirstSynonyms = isRule && builtIn && role === 'head';
  membership.onlyExplains = !isRule && builtIn && role === 'target';
  membership.takesEndings = !(builtIn && role === 'head');
  return membership;
}
