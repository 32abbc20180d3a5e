import { withoutAccents } from '../../text/accents.js';
import { profileOf } from '../../text/languages/index.js';

/*
 * A signature is a hash of a word with some of its letters left out, or of its sound. A typed word
 * and a known word that share one are likely to be close. This finds words that k-grams miss:
 *
 *   typed        known        both give
 *   teh          the          `te` and `th`, by deleting one letter
 *   dictoinary   dictionary   `dic…ary`, by leaving out the middle third
 *   fone         phone        the same sound
 *
 * Signatures are stored, so changing how they are made needs a migration.
 */

/** The group of words that a segment holds. Common words get the most signatures, phrases the fewest. */
export type Tier = 'common' | 'rare' | 'phrases';

const LETTERS_ONLY = /^[a-z]*$/;
const SEPARATORS = " '.-";
const ANY_SEPARATOR = new RegExp(`[${SEPARATORS}]`, 'g');
const FNV_PRIME = 0x01000193;
const SPELLING_SEED = 0x811c9dc5;
const SOUND_SEED = 0x2545f491;
const THIRDS_SEED = 0x1b873000;

/** A longer word is filed under its thirds, and not under each deletion. */
const LONGEST_DELETED: Record<Tier, number> = { common: 9, rare: 6, phrases: 6 };

/** What is left when accents and separators go: `x-ray`, `didn't` and `naïve` as people type them. */
export function skeletonOf(key: string): string {
  return LETTERS_ONLY.test(key) ? key : withoutAccents(key).replace(ANY_SEPARATOR, '');
}

/** FNV-1a with a final mix, over all characters but those from `gapStart` up to `gapEnd`. */
export function hashOf(text: string, seed: number, gapStart = 0, gapEnd = 0): number {
  let hash = seed;
  for (let i = 0; i < gapStart; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  for (let i = gapEnd; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return mix(hash);
}

export function mix(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** The signature that every key is filed under. */
export function wholeSignature(key: string): number {
  // Every lookup of a word starts here, so for ASCII the skeleton is hashed without being made.
  let hash = SPELLING_SEED;
  for (let i = 0; i < key.length; i++) {
    const unit = key.charCodeAt(i);
    if (unit > 0x7f) return hashOf(skeletonOf(key), SPELLING_SEED);
    if (unit >= 0x30 || !SEPARATORS.includes(key[i])) hash = Math.imul(hash ^ unit, FNV_PRIME);
  }
  return mix(hash);
}

/** Two words within one edit are equal once each has lost at most one character. */
function addDeletions(skeleton: string, signatures: number[]): void {
  if (skeleton.length < 2) return;
  for (let i = 0; i < skeleton.length; i++) {
    if (skeleton[i] !== skeleton[i + 1]) signatures.push(hashOf(skeleton, SPELLING_SEED, i, i + 1));
  }
}

/**
 * A word of `length` with its first, middle or last third left out. The thirds overlap by one, so
 * any one edit, a swap too, falls inside one of them and leaves that signature as it was.
 */
function addThirds(skeleton: string, length: number, signatures: number[]): void {
  for (let third = 0; third < 3; third++) {
    const before = Math.floor(((length - 1) * third) / 3);
    const after = length - 1 - Math.floor(((length - 1) * (third + 1)) / 3);
    signatures.push(
      hashOf(skeleton, THIRDS_SEED + length * 4096 + third * 1024, before, skeleton.length - after),
    );
  }
}

/** What a word is filed under. Deletions find more, and thirds take less room. */
export function spellingSignatures(skeleton: string, tier: Tier): number[] {
  const signatures = [hashOf(skeleton, SPELLING_SEED)];
  if (skeleton.length <= LONGEST_DELETED[tier]) addDeletions(skeleton, signatures);
  else if (tier !== 'phrases') addThirds(skeleton, skeleton.length, signatures);
  return signatures;
}

/**
 * The signatures to look up for a typed word. They find every single word within one edit, and many
 * beyond.
 */
export function probesFor(skeleton: string, tier: Tier): number[] {
  const probes = [hashOf(skeleton, SPELLING_SEED)];
  const longestDeleted = LONGEST_DELETED[tier];
  if (skeleton.length <= longestDeleted + 1 || tier === 'phrases') addDeletions(skeleton, probes);
  if (tier === 'phrases') return probes;
  for (
    let length = Math.max(longestDeleted + 1, skeleton.length - 1);
    length <= skeleton.length + 1;
    length++
  ) {
    addThirds(skeleton, length, probes);
  }
  return probes;
}

/** A signature for each pronunciation that the language's profile guesses for a skeleton. */
export function soundSignatures(skeleton: string, language: string): number[] {
  return soundsIn(skeleton, language).map((sound) => hashOf(sound, SOUND_SEED));
}

/** Those of its pronunciations with one inner sound left out, since people spell `-stion` as `-stshun`. */
export function shorterSoundSignatures(skeleton: string, language: string): number[] {
  return soundsIn(skeleton, language).flatMap((sound) =>
    Array.from(sound.slice(2), (_, at) => hashOf(sound, SOUND_SEED, at + 1, at + 2)),
  );
}

function soundsIn(skeleton: string, language: string): string[] {
  const { soundsOf } = profileOf(language);
  if (!soundsOf || !LETTERS_ONLY.test(skeleton)) return [];
  return soundsOf(skeleton).filter((sound, at, sounds) => sound !== '' && sound !== sounds[at - 1]);
}
