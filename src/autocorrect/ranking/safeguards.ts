import { ShortPattern } from '../../fuzz/metrics/short-pattern.js';
import { withoutAccents } from '../../text/accents.js';
import { prefixesOf } from '../../text/affixes.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import type { Candidate } from '../candidates/candidate.js';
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

/** A shorter negation is two slips from too many words. */
const SHORTEST_TOLD_AFTER_TWO = 4;

/** Whether a negation is one slip from an unknown word, or two if the candidate is no nearer. */
function isNearNegation(typed: string, { key }: Candidate, { negators }: LanguageProfile): boolean {
  pattern.use(skeletonOf(typed));
  const slipsTo = (word: string): number => pattern.distanceTo(word, 0, word.length);
  const reach = slipsTo(skeletonOf(key)) > 1 ? 2 : 1;
  return negators
    .map(skeletonOf)
    .some((word) => slipsTo(word) <= (word.length >= SHORTEST_TOLD_AFTER_TWO ? reach : 1));
}

function mayTurnMeaning(candidate: Candidate, { key, known, candidates, lexicon }: Typed): boolean {
  const { profile } = lexicon;
  if (profile.negations.some(({ typed, kept }) => typed.test(key) && !kept.test(candidate.key)))
    return true;
  // Between two known words, a negation is not gained either.
  if (known)
    return [key, ...candidates.map((each) => each.key)].some((word) => isNegation(word, profile));
  return !isNegation(candidate.key, profile) && isNearNegation(key, candidate, profile);
}

/** A writer who has used a word before means it. A function word is in every text. */
function isKeptInUse({ key, known, setting, lexicon }: Typed): boolean {
  return (
    known !== undefined && (setting?.repeats ?? 0) > 0 && !lexicon.profile.stopWords.includes(key)
  );
}

/**
 * Words that were run together mostly have a function word among
 * them. Others may be a new compound or a name: `stylesheet`, `rollup`, `Polkadot`, `openai`.
 */
function splitsCompound({ key }: Candidate, { key: typed, lexicon, setting }: Typed): boolean {
  if (typed.includes(' ') || key.replaceAll(' ', '') !== typed) return false;
  const words = key.split(' ');
  const isSeenRun = setting?.fits.get(key)?.isSeenRun ?? false;
  const isFunctionWord = (word: string): boolean => lexicon.profile.stopWords.includes(word);
  if (words[words.length - 1].length === 1 && words.length > 2) return true;
  if (
    words.length === 2 &&
    lexicon.profile.particles.includes(words[1]) &&
    !isFunctionWord(words[0])
  )
    return true;
  if (setting?.capitals === 'none')
    return !words.some(isFunctionWord) && !(isSeenRun && setting.isQuery);
  return setting?.capitals === 'name' || !isSeenRun || !isFunctionWord(words[0]);
}

/** Few slips in a name are this large, and `Lee Childs` is not `Lee Children`. */
function isFarFromName({ edits }: Candidate, { setting }: Typed): boolean {
  return setting?.capitals === 'name' && edits > 2;
}

const LONG_WORD = 9;

/** A curated list has it, and it is long or stands among code. Short ones are as often slips: `ther`. */
function isListedJargon({ key, evidence, setting }: Typed): boolean {
  const isAmongCode = (setting?.line?.codeMarks ?? 0) > 0;
  return evidence.usage?.isCurated === true && (isAmongCode || key.length >= LONG_WORD);
}

const SHORTEST_SAFE_IN_USE = 6;

/**
 * Slips nearby are no reason to turn a word in use into a distant one: `paneer` into `pioneer`.
 * Shorter ones are left out, since in children's writing those were slips after all.
 */
function isRightByItself(candidate: Candidate, typed: Typed): boolean {
  if (typed.listedFor?.includes(candidate.key)) return false;
  if (!typed.evidence.usage || candidate.edits < 2 || typed.key.length < SHORTEST_SAFE_IN_USE)
    return false;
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

/** `tshirt` has only lost its hyphen, and is no slip for `shirt`. */
function dropsPartOfCompound({ key }: Candidate, { candidates }: Typed): boolean {
  return candidates.some(
    (other) =>
      other.strategy === 'sameLetters' &&
      other.key.includes('-') &&
      other.key.split('-').includes(key),
  );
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

/**
 * Whether a candidate may replace a word, whatever its score. Nobody types a negation, a prefix or
 * an accent by accident, and losing one can turn a text's meaning round.
 */
export function isSafe(candidate: Candidate, typed: Typed): boolean {
  const { profile } = typed.lexicon;
  // Only an apostrophe or a space changes.
  if (typed.known && candidate.key.replace(/[' ]/g, '') === typed.key.replace(/[' ]/g, ''))
    return true;
  if (!typed.known && typed.lexicon.goesByRules && !isPlainSlipFor(candidate, typed)) return false;
  return !(
    mayTurnMeaning(candidate, typed) ||
    isKeptInUse(typed) ||
    dropsPrefix(typed.key, candidate, profile) ||
    accentsIn(candidate.key) < accentsIn(typed.key) ||
    splitsCompound(candidate, typed) ||
    isRemote(candidate, typed) ||
    dropsPartOfCompound(candidate, typed) ||
    mayBePossessive(candidate, typed) ||
    isListedJargon(typed) ||
    isRightByItself(candidate, typed) ||
    isFarFromName(candidate, typed)
  );
}
