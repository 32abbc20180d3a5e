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

/**
 * Words that were run together mostly have a function word among
 * them. Others may be a new compound or a name: `stylesheet`, `rollup`, `Polkadot`, `openai`.
 */
function splitsCompound({ key }: Candidate, { key: typed, lexicon, setting }: Typed): boolean {
  if (typed.includes(' ') || key.replaceAll(' ', '') !== typed) return false;
  const words = key.split(' ');
  const isCountedPair = setting?.fits.get(key)?.isCountedPair ?? false;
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

/** Under this length, most capitalised words that are one slip from another are names: `Nuxt`. */
const SHORTEST_SAFE_NAME = 7;

/** `Lodnon` and `the Goverment` are slips, but `Thomsen` and `Marek` may be names. */
function mayBeName({ key, term }: Candidate, typed: Typed): boolean {
  const lettersOf = (word: string): string => [...skeletonOf(word)].sort().join('');
  if (typed.setting?.capitals !== 'name' || lettersOf(key) === lettersOf(typed.key)) return false;
  return Math.max(key.length, typed.key.length) < SHORTEST_SAFE_NAME || casingOf(term) !== 'lower';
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
  if (!typed.evidence.usage || candidate.edits < 2 || typed.key.length < LONG_BASE) return false;
  const alone = { ...typed, setting: undefined };
  return pointsOf('asTyped', alone) > pointsOf(candidate, alone);
}

const LONG_WORD = 9;
const RARE = 16;
const LONG_BASE = 6;

/**
 * A word that is far from the best candidate may be any jargon, and few labelled texts have enough
 * of it for the weights to show that: `graphql`, `unlinted`, `Threejs`. So may one whose
 * candidate is rare itself, or that is a long word with a prefix.
 */
export function isFarFetched(
  { strategy, edits, rarity }: Candidate,
  { evidence, setting, lexicon }: Typed,
): boolean {
  if (lexicon.goesByRules && edits === 1) return false;
  if (!['edit', 'sound', 'letterSet', 'kGram'].includes(strategy)) return false;
  if (rarity > RARE || (evidence.prefixed ?? 0) >= LONG_BASE) return true;
  const isExcusable = isAccountedFor(evidence) || setting?.capitals !== 'none';
  return edits >= (isExcusable ? 2 : 3);
}

/**
 * Whether a candidate may replace a word, whatever its score. Nobody types a negation, a prefix or
 * an accent by accident, and losing one can turn a text's meaning round.
 */
export function isSafe(candidate: Candidate, typed: Typed): boolean {
  const { profile } = typed.lexicon;
  if (typed.setting?.fits.get(candidate.key)?.followsRule) return true;
  // Between two known words, a negation is neither lost nor gained.
  if (typed.known && profile.negators.test(typed.key) !== profile.negators.test(candidate.key))
    return candidate.key.replace("'", '') === typed.key;
  if (!typed.known && typed.lexicon.goesByRules && !isPlainSlipFor(candidate, typed)) return false;
  const losesNegation = profile.negations.some(
    (negation) => negation.typed.test(typed.key) && !negation.kept.test(candidate.key),
  );
  return !(
    losesNegation ||
    dropsPrefix(typed.key, candidate, profile) ||
    accentsIn(candidate.key) < accentsIn(typed.key) ||
    splitsCompound(candidate, typed) ||
    isListedJargon(typed) ||
    isRightByItself(candidate, typed) ||
    mayBeName(candidate, typed)
  );
}
