import { casingOf } from '../../text/casing.js';
import type { Candidate } from '../candidates/candidate.js';
import { isAccountedFor } from '../evidence/word-evidence.js';
import type { Typed } from './hypothesis.js';

/**
 * Few labelled texts have enough jargon and names for the weights to show that some candidates are
 * far-fetched. These shares lose under half a point of the errors fixed in learners' sentences.
 */
const DOUBT = { any: Infinity, little: 0.1, hardlyAny: 0.02 };

/** Under this length, most capitalised words that are one slip from another are names: `Nuxt`. */
const SHORTEST_SAFE_NAME = 7;
const RARE = 16;
const LONG_BASE = 6;

/**
 * A candidate replaces an unknown word only if the word's chance of being right is within this share
 * of what the threshold allows.
 */
export function mostDoubtFor(
  { key, term, strategy, edits, rarity }: Candidate,
  { evidence, setting, lexicon, listedFor }: Typed,
): number {
  const isInUse = evidence.usage !== undefined || evidence.hasUsedStem;
  if ((listedFor?.includes(key) && !isInUse) || (lexicon.goesByRules && edits === 1))
    return DOUBT.any;
  if (setting?.capitals === 'name' && isInUse) return DOUBT.hardlyAny;
  const mayBeOtherName = key.length < SHORTEST_SAFE_NAME || casingOf(term) !== 'lower';
  if (setting?.capitals === 'name' && mayBeOtherName) return DOUBT.little;
  if (!['edit', 'sound', 'letterSet', 'kGram'].includes(strategy)) return DOUBT.any;
  // Writers put a prefix before any word: `preparsing`.
  if ((evidence.prefixed ?? 0) >= LONG_BASE) return DOUBT.hardlyAny;
  // A word in use needs its neighbours to speak against it: `iff`, `scooched`.
  if (rarity > RARE || (isInUse && !setting?.fits.get(key)?.seenPairs)) return DOUBT.little;
  // A word that is far from all others may be any jargon: `graphql`, `unlinted`, `Threejs`.
  const isExcusable = isAccountedFor(evidence) || setting?.capitals !== 'none';
  return edits >= (isExcusable ? 2 : 3) ? DOUBT.little : DOUBT.any;
}
