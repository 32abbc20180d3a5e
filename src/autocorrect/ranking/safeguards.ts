import { ShortPattern } from '../../fuzz/metrics/short-pattern.js';
import { withoutAccents } from '../../text/accents.js';
import { prefixesOf } from '../../text/affixes.js';
import { casingOf } from '../../text/casing.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import type { Candidate } from '../candidates/candidate.js';
import { isAccountedFor } from '../evidence/word-evidence.js';
import { skeletonOf } from '../lexicon/signatures.js';
import type { Typed } from './hypothesis.js';
import { isPlainSlipFor } from './hunspell-safeguard.js';
import { pointsOf } from './rank.js';

const pattern = new ShortPattern();

function accentsIn(key: string): number {
  return [...key].filter((letter) => withoutAccents(letter) !== letter).length;
}

/** Whether a shortest series of edits from the typed word to the candidate deletes its prefix. */
function dropsPrefix(typed: string, { key, edits }: Candidate, profile: LanguageProfile): boolean {
  return prefixesOf(typed, profile).some((prefix) => {
    pattern.use(typed.slice(prefix.length));
    const rest = pattern.distanceTo(key, 0, key.length);
    return !key.startsWith(prefix) && prefix.length + rest <= edits;
  });
}

function isNegation(key: string, { negators }: LanguageProfile): boolean {
  return key.split(' ').some((word) => negators.includes(word));
}

/** A negation of this many letters can still be told after two slips. */
const LONG_NEGATION = 6;

/** Whether a negation is one slip from the typed word, or no farther than the candidate that is none. */
function mayLoseNegation(typed: string, { key }: Candidate, profile: LanguageProfile): boolean {
  if (isNegation(key, profile)) return false;
  pattern.use(skeletonOf(typed));
  const slipsTo = (word: string): number => pattern.distanceTo(word, 0, word.length);
  const reach = Math.min(2, Math.max(1, slipsTo(skeletonOf(key))));
  return profile.negators
    .map(skeletonOf)
    .some((word) => slipsTo(word) <= (word.length >= LONG_NEGATION - 2 ? reach : 1));
}

/**
 * Words that were run together mostly have a function word among
 * them. Others may be a new compound or a name: `stylesheet`, `rollup`, `Polkadot`, `openai`.
 */
function splitsCompound({ key }: Candidate, { key: typed, lexicon, setting }: Typed): boolean {
  if (typed.includes(' ') || key.replaceAll(' ', '') !== typed) return false;
  const words = key.split(' ');
  const isCountedPair = setting?.fits.get(key)?.isSeenRun ?? false;
  const isFunctionWord = (word: string): boolean => lexicon.profile.stopWords.includes(word);
  if (words[words.length - 1].length === 1 && words.length > 2) return true;
  if (
    words.length === 2 &&
    lexicon.profile.particles.includes(words[1]) &&
    !isFunctionWord(words[0])
  )
    return true;
  if (setting?.capitals === 'none')
    return !words.some(isFunctionWord) && !(isCountedPair && setting.isQuery);
  return setting?.capitals === 'name' || !isCountedPair || !isFunctionWord(words[0]);
}

/** `Lodnon` and `Febuary` are slips, but `Thomsen` is a name in use, and `Childs` is far from `Children`. */
function mayBeName({ key, edits }: Candidate, typed: Typed): boolean {
  const lettersOf = (word: string): string => [...skeletonOf(word)].sort().join('');
  if (typed.setting?.capitals !== 'name' || lettersOf(key) === lettersOf(typed.key)) return false;
  return edits > 2 || (typed.evidence.usage !== undefined && !typed.listedFor?.includes(key));
}

/** A curated list has it, and it is long or stands among code. Short ones are as often slips: `ther`. */
function isListedJargon({ key, evidence, setting }: Typed): boolean {
  const isAmongCode = (setting?.line?.codeMarks ?? 0) > 0;
  return evidence.usage?.isCurated === true && (isAmongCode || key.length >= LONG_WORD);
}

/**
 * Slips nearby are no reason to turn a word in use into a distant one: `paneer` into `pioneer`.
 * Shorter ones are left out, since in children's writing those were slips after all.
 */
function isRightByItself(candidate: Candidate, typed: Typed): boolean {
  if (typed.listedFor?.includes(candidate.key)) return false;
  if (!typed.evidence.usage || candidate.edits < 2 || typed.key.length < LONG_BASE) return false;
  const alone = { ...typed, setting: undefined };
  return pointsOf('asTyped', alone) > pointsOf(candidate, alone);
}

/** Searchers leave out apostrophes, so `childs bike` is no slip for `children bike`. */
function mayBePossessive(
  { key, strategy }: Candidate,
  { key: typed, evidence, setting }: Typed,
): boolean {
  const losesS = strategy === 'irregular' || `${key}s` === typed;
  return setting?.isQuery === true && evidence.isInflected && typed.endsWith('s') && losesS;
}

/** One use in a million words. */
const UNCOMMON = 14;

/** A long term that no list has is always a few edits from some other: `electrocorticographic`. */
function isRemote({ key, strategy, edits, rarity, soundsAlike }: Candidate, typed: Typed): boolean {
  return (
    edits >= 3 &&
    rarity > UNCOMMON &&
    strategy !== 'split' &&
    !soundsAlike &&
    !typed.listedFor?.includes(key)
  );
}

/** Under this length, most capitalised words that are one slip from another are names: `Nuxt`. */
const SHORTEST_SAFE_NAME = 7;

const LONG_WORD = 9;
const RARE = 16;
const LONG_BASE = 6;

/**
 * How much of the doubt that the threshold allows may be left, when a candidate replaces a word.
 * Few labelled texts have enough jargon for the weights to show that these candidates are far-fetched.
 * The shares lose under half a point of the errors fixed in learners' sentences.
 */
const DOUBT = { any: Infinity, farFetched: 0.1, prefixed: 0.02 };

export function mostDoubtFor(
  { key, term, strategy, edits, rarity }: Candidate,
  { evidence, setting, lexicon, listedFor }: Typed,
): number {
  const isInUse = evidence.usage !== undefined || evidence.hasUsedStem;
  if ((listedFor?.includes(key) && !isInUse) || (lexicon.goesByRules && edits === 1))
    return DOUBT.any;
  const mayBeOtherName = key.length < SHORTEST_SAFE_NAME || casingOf(term) !== 'lower';
  if (setting?.capitals === 'name' && mayBeOtherName) return DOUBT.farFetched;
  if (!['edit', 'sound', 'letterSet', 'kGram'].includes(strategy)) return DOUBT.any;
  // Writers put a prefix before any word: `preparsing`.
  if ((evidence.prefixed ?? 0) >= LONG_BASE) return DOUBT.prefixed;
  // A word in use needs its neighbours to speak against it: `iff`, `scooched`.
  if (rarity > RARE || (isInUse && !setting?.fits.get(key)?.seenPairs)) return DOUBT.farFetched;
  // A word that is far from all others may be any jargon: `graphql`, `unlinted`, `Threejs`.
  const isExcusable = isAccountedFor(evidence) || setting?.capitals !== 'none';
  return edits >= (isExcusable ? 2 : 3) ? DOUBT.farFetched : DOUBT.any;
}

/**
 * Whether a candidate may replace a word, whatever its score. Nobody types a negation, a prefix or
 * an accent by accident, and losing one can turn a text's meaning round.
 */
export function isSafe(candidate: Candidate, typed: Typed): boolean {
  const { profile } = typed.lexicon;
  if (typed.known && candidate.key.replace("'", '') === typed.key.replace(' ', '')) return true;
  if (
    typed.known
      ? isNegation(typed.key, profile) !== isNegation(candidate.key, profile)
      : mayLoseNegation(typed.key, candidate, profile)
  )
    return false;
  if (typed.known && (typed.setting?.repeats ?? 0) > 0 && !profile.stopWords.includes(typed.key))
    return false;
  if (!typed.known && typed.lexicon.goesByRules && !isPlainSlipFor(candidate, typed)) return false;
  const losesNegation = profile.negations.some(
    (negation) => negation.typed.test(typed.key) && !negation.kept.test(candidate.key),
  );
  return !(
    losesNegation ||
    dropsPrefix(typed.key, candidate, profile) ||
    accentsIn(candidate.key) < accentsIn(typed.key) ||
    splitsCompound(candidate, typed) ||
    isRemote(candidate, typed) ||
    mayBePossessive(candidate, typed) ||
    isListedJargon(typed) ||
    isRightByItself(candidate, typed) ||
    mayBeName(candidate, typed)
  );
}
