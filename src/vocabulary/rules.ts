import type { SenseRecord } from './records.js';

/**
 * Tells a user's rule from a sense of a wordnet or thesaurus that they imported, which is as much a
 * guess as a built-in one. Those grade their headwords and parts of speech; a rule has only boosts.
 */
export function looksLikeRule({ partOfSpeech, members }: SenseRecord): boolean {
  const isUngraded = ({ weight = 1 }: { weight?: number }): boolean => weight === 1;
  const heads = members.filter(({ role }) => role === 'head');
  return heads.length > 0 ? heads.some(isUngraded) : !partOfSpeech || members.every(isUngraded);
}
