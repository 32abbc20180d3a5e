import { casingOf } from '../../text/casing.js';
import type { Candidate } from '../candidates/candidate.js';
import { isAccountedFor } from '../evidence/word-evidence.js';
import { differOnlyAtEnd } from './as-typed-features.js';
import type { Typed } from './hypothesis.js';

/**
 * Few labelled texts have enough jargon and names for the weights to show that some candidates are
 * far-fetched. These shares were set by trial, on the sentence sets and on correct prose.
 */
const DOUBT = { any: Infinity, little: 0.1, hardlyAny: 0.04 };

/** Under this length, most capitalised words that are one slip from another are names: `Nuxt`. */
const SHORTEST_SAFE_NAME = 7;
const RARE = 16;
const LONG_BASE = 6;

/**
 * A text has few slips if their log odds among its unknown words, or the log of their number in a
 * thousand characters, is below this. At -2, weights that were fitted without correct prose replaced
 * twice as many of its words.
 */
const FEW_SLIPS = -1;

const isInUse = ({ evidence }: Typed): boolean =>
  evidence.usage !== undefined || evidence.hasUsedStem;

function doubtByWord(
  { key, strategy, edits, rarity, soundsAlike }: Candidate,
  typed: Typed,
): number {
  const { evidence, setting, lexicon, listedFor } = typed;
  if (listedFor?.includes(key) && !isInUse(typed)) return DOUBT.any;
  if (lexicon.goesByRules && edits === 1) return DOUBT.any;
  if (!['edit', 'sound', 'letterSet', 'kGram'].includes(strategy)) return DOUBT.any;
  // Writers put a prefix before any word: `preparsing`.
  if ((evidence.prefixed ?? 0) >= LONG_BASE) return DOUBT.hardlyAny;
  // A word in use needs its neighbours to speak against it: `iff`, `scooched`.
  if (rarity > RARE || (isInUse(typed) && !setting?.fits.get(key)?.seenPairs)) return DOUBT.little;
  // The model knows no jargon, so it finds that any near word fits better: `keystore`, `setuid`.
  if (setting?.fits.get(key)?.seenPairs) {
    if (edits > 1 && !soundsAlike) return DOUBT.hardlyAny;
    if (evidence.isCompound) return DOUBT.little;
  }
  // A word that is far from all others may be any jargon: `graphql`, `unlinted`, `Threejs`.
  const isExcusable = isAccountedFor(evidence) || setting?.capitals !== 'none';
  return edits >= (isExcusable ? 2 : 3) ? DOUBT.little : DOUBT.any;
}

function doubtByText({ key, term, strategy }: Candidate, typed: Typed): number {
  const { capitals, history, line, repeats, unknownNeighbours } = typed.setting!;
  if (typed.lexicon.goesByRules) return DOUBT.any;
  const isFullOfRareWords = (history?.slipOdds ?? 0) < FEW_SLIPS;
  if (capitals === 'name') {
    // Beside an unknown surname, another spelling of a first name is simply another name.
    if (unknownNeighbours > 0.5 && casingOf(term) !== 'lower') return 0;
    const isRearranged = [...key].sort().join('') === [...typed.key].sort().join('');
    if (
      key.length < SHORTEST_SAFE_NAME &&
      casingOf(term) === 'lower' &&
      !isRearranged &&
      strategy !== 'sameLetters'
    )
      return 0;
    if (isFullOfRareWords || isInUse(typed)) return DOUBT.hardlyAny;
    if (key.length < SHORTEST_SAFE_NAME) return DOUBT.little;
    if (casingOf(term) !== 'lower' && !typed.listedFor?.includes(key)) return DOUBT.little;
  }
  if (strategy === 'sameLetters') return DOUBT.any;
  // Among rare words, another ending is mostly that of another language: `presidente`.
  if (isFullOfRareWords && differOnlyAtEnd(typed.key, key)) return DOUBT.hardlyAny;
  const isCareful = isFullOfRareWords || (line?.slipRate ?? 0) < FEW_SLIPS;
  return isCareful && repeats ? DOUBT.hardlyAny : DOUBT.any;
}

/**
 * A candidate replaces an unknown word only if the word's chance of being right is within this share
 * of what the threshold allows.
 */
export function mostDoubtFor(candidate: Candidate, typed: Typed): number {
  return Math.min(doubtByWord(candidate, typed), doubtByText(candidate, typed));
}
