import { prefixesOf, suffixedReadingsOf } from '../../text/affixes.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { CAPITALISED } from '../lexicon/segment.js';
import type { Usage } from './usage.js';

/** The evidence that an unknown word is right, apart from its context. */
export interface WordEvidence {
  usage?: Usage;
  /** What its letters cost as those of a real word, and of a misspelling. */
  letters?: { asWord: number; asSlip: number };
  /** It is a regular inflection of a word: `executables`. */
  isInflected: boolean;
  /** It is that of a word which is only in use: `scooched`. */
  hasUsedStem: boolean;
  /** It is a word with a suffix that makes a new one: `reputational`. */
  isSuffixed: boolean;
  /** The length of the word that it is, after a prefix: `deregister`. */
  prefixed?: number;
  /** It is two common words written as one: `blocklist`. */
  isCompound: boolean;
}

export const NO_EVIDENCE: WordEvidence = {
  isInflected: false,
  hasUsedStem: false,
  isSuffixed: false,
  isCompound: false,
};

/** Nearly any shorter run of letters is some word, so finding one proves nothing. */
const SHORTEST_BASE = 4;
const SHORTEST_PART = 3;

/** The rarity above which a word is taken to be no part of a compound: one in two million. */
const RAREST_PART = 14.5;

function isWordOrInflection(lexicon: Lexicon, key: string): boolean {
  return (
    lexicon.has(key) ||
    suffixedReadingsOf(key, lexicon.profile).some(
      ({ stem }) => stem.length >= SHORTEST_BASE && lexicon.has(stem),
    )
  );
}

function isCompound(lexicon: Lexicon, key: string): boolean {
  return lexicon
    .commonWordsAt(key, 0)
    .some(
      ({ length, rarity }) =>
        length >= SHORTEST_PART &&
        key.length - length >= SHORTEST_PART &&
        rarity < RAREST_PART &&
        lexicon
          .commonWordsAt(key, length)
          .some((rest) => length + rest.length === key.length && rest.rarity < RAREST_PART),
    );
}

export function evidenceFor(lexicon: Lexicon, key: string): WordEvidence {
  const { profile } = lexicon;
  const { usage, wordLetters, slipLetters } = lexicon.models;
  if (lexicon.blocked.has(key)) return NO_EVIDENCE;
  const evidence: WordEvidence = {
    usage: usage?.get(key),
    letters: wordLetters &&
      slipLetters && { asWord: wordLetters.costOf(key), asSlip: slipLetters.costOf(key) },
    isInflected: false,
    hasUsedStem: false,
    isSuffixed: false,
    prefixed: undefined,
    isCompound: isCompound(lexicon, key),
  };
  for (const { stem, suffix } of suffixedReadingsOf(key, profile)) {
    // Three letters take only an s or a doubled letter: `devs` and `subbed`, but not `broed`.
    if (stem.length < (suffix.ending === 's' || suffix.doubles ? SHORTEST_PART : SHORTEST_BASE))
      continue;
    const place = lexicon.find(stem);
    if (!place) {
      evidence.hasUsedStem ||=
        suffix.kinds !== undefined && stem.length > SHORTEST_BASE && usage?.get(stem) !== undefined;
      continue;
    }
    // A name takes a plural, but `lether` is not made from `Lethe`.
    if (suffix.ending !== 's' && place.segment.flags[place.id] & CAPITALISED) continue;
    if (suffix.kinds) evidence.isInflected = true;
    else evidence.isSuffixed ||= stem.length >= SHORTEST_BASE;
  }
  for (const prefix of prefixesOf(key, profile)) {
    const base = key.slice(prefix.length);
    if (base.length >= SHORTEST_BASE && isWordOrInflection(lexicon, base))
      evidence.prefixed = Math.max(base.length, evidence.prefixed ?? 0);
  }
  return evidence;
}

export function hasAffix({ isInflected, isSuffixed, prefixed }: WordEvidence): boolean {
  return isInflected || isSuffixed || prefixed !== undefined;
}

/**
 * Whether a list has the word, or it is a compound of known words, or a known word with an affix.
 */
export function isAccountedFor(evidence: WordEvidence): boolean {
  return (
    evidence.usage !== undefined ||
    evidence.hasUsedStem ||
    evidence.isCompound ||
    hasAffix(evidence)
  );
}
