import type { SenseRecord } from './records.js';

/**
 * Judges a JSON record that does not say whether it is a rule, as those of older exports do not.
 * A wordnet or thesaurus grades its headwords and parts of speech; a rule has only boosts.
 */
export function looksLikeRule({ partOfSpeech, members }: SenseRecord): boolean {
  const isUngraded = ({ weight = 1 }: { weight?: number }): boolean => weight === 1;
  const heads = members.filter(({ role }) => role === 'head');
  return heads.length > 0 ? heads.some(isUngraded) : !partOfSpeech || members.every(isUngraded);
}
