import { countBits } from '../../fuzz/metrics/bits.js';
import { withoutAccents } from '../../text/accents.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import type { Candidate } from '../candidates/candidate.js';
import { ErrorModel } from '../channel/error-model.js';
import { isBesideAny } from '../channel/keyboard.js';
import { isAccountedFor } from '../evidence/word-evidence.js';
import { letterSetOf } from '../lexicon/sketches.js';
import type { Hypothesis, Note, Typed } from './hypothesis.js';
import { describeRival } from './real-word-features.js';
import { USUAL_SLIP, MAX_SLIP } from './setting.js';
import { FEATURES as F } from './weights.js';

/* These only say where a feature's scale starts or ends. Its weight is what is fitted. */
const VERY_COMMON = 8;
const RARE = 16;
const RAREST_USAGE = 19.5;
const USUAL_LENGTH = 7;
const USUAL_LETTER_COST = 2.2;
const LONGEST_SHARED_END = 6;

function differOnlyInDoubles(a: string, b: string): boolean {
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length && a[i] === b[j]) {
    const letter = a[i];
    while (i < a.length && a[i] === letter) i++;
    while (j < b.length && b[j] === letter) j++;
  }
  return i === a.length && j === b.length;
}

function vowelsOf(key: string): string {
  return key.replace(/[^aeiouy]/g, '');
}

/** How two spellings differ, in the ways that the error model's short rules cannot see. */
function describeDifference(
  key: string,
  typed: string,
  profile: LanguageProfile,
  note: Note,
): void {
  const shorter = Math.min(key.length, typed.length);
  let head = 0;
  while (head < shorter && key.charCodeAt(head) === typed.charCodeAt(head)) head++;
  let tail = 0;
  while (
    head + tail < shorter &&
    key.charCodeAt(key.length - 1 - tail) === typed.charCodeAt(typed.length - 1 - tail)
  )
    tail++;
  if (head === 0) note(F.otherInitial);
  else note(F.sameStart, Math.min(head, LONGEST_SHARED_END));
  if (tail > 0) note(F.sameEnd, Math.min(tail, LONGEST_SHARED_END));
  if (key.length < typed.length) note(F.shorter, typed.length - key.length);

  if (key.endsWith('s') !== typed.endsWith('s')) note(F.finalS);
  const otherLetters = countBits(letterSetOf(key) ^ letterSetOf(typed));
  if (otherLetters > 0) note(F.otherLetters, otherLetters);
  else if (differOnlyInDoubles(key, typed)) note(F.doubling);
  else if (key.length === typed.length) note(F.anagram);
  if (typed.length - head - tail !== 1 || key.length > typed.length) return;
  const near =
    key.length === typed.length
      ? key[head]
      : typed.substring(head - 1, head) + typed.slice(head + 1, head + 2);
  if (isBesideAny(typed[head], near, profile.keyboard)) note(F.neighbouringKey);
}

function describeSpelling(candidate: Candidate, { key: typed, lexicon }: Typed, note: Note): void {
  const { key, strategy, slip, edits } = candidate;
  if (strategy === 'irregular') note(F.irregular);
  else {
    note(F.slip, slip);
    note(F.slipSquared, slip ** 2 / 100);
    note(F.slipShare, slip / typed.length);
    note(F.edits, edits);
    if (lexicon.models.errors === ErrorModel.untrained) note(F.untrained);
    if (strategy === 'affix') {
      note(F.otherAffix);
      note(F.otherAffixSlip, slip);
    }
    // `fone` is `phone` spelt as it sounds, so how their letters differ says nothing more.
    if (edits < 2 || !candidate.soundsAlike || vowelsOf(key) !== vowelsOf(typed)) {
      if (edits > 1) note(F.severalEdits);
      describeDifference(key, typed, lexicon.profile, note);
    }
  }
  if (candidate.soundsAlike) {
    note(F.soundsAlike);
    note(F.soundsAlikeEdits, edits);
  }
  if (strategy === 'sameLetters') note(F.sameLetters);
  // The remaining features need the statistics of a whole language, which a short word list lacks.
  if (!lexicon.models.wordLetters) return;
  note(F.hardToSpell, candidate.letterCost - USUAL_LETTER_COST);
  if (candidate.rarity < VERY_COMMON) note(F.veryCommon, VERY_COMMON - candidate.rarity);
}

function describeCandidate(candidate: Candidate, typed: Typed, note: Note): void {
  const { setting } = typed;
  const { rarity, strategy } = candidate;
  const fit = setting?.fits.get(candidate.key);
  note(F.rarity, rarity);
  if (strategy === 'split') {
    note(F.split);
    if (candidate.edits > 1) note(F.furtherSpaces, candidate.edits - 1);
    if (fit?.isCountedPair) note(F.countedPair);
    const { stopWords } = typed.lexicon.profile;
    if (!candidate.key.split(' ').some((word) => stopWords.includes(word))) note(F.splitCompound);
  } else describeSpelling(candidate, typed, note);
  if (fit?.association) note(F.neighbours, fit.association);
  if (setting?.history?.used.has(candidate.key)) note(F.usedInText);
}

/** The cheapest slip that gives a word from any that people often write. */
function leastSlipAmong(candidates: readonly Candidate[]): number {
  let least = MAX_SLIP;
  for (const { strategy, slip, rarity } of candidates) {
    if (strategy === 'split') least = Math.min(least, USUAL_SLIP);
    else if (rarity < RARE) least = Math.min(least, slip);
  }
  return least;
}

function describeAsTyped(typed: Typed, note: Note): void {
  const { key, lexicon, evidence, setting } = typed;
  const { usage, prefixed } = evidence;
  note(F.asTyped);
  note(F.length, key.length - USUAL_LENGTH);
  if (evidence.letters) {
    const usual = USUAL_LETTER_COST * (key.length + 1);
    if (!usage) note(F.wordLetters, evidence.letters.asWord - usual);
    note(F.slipLetters, evidence.letters.asSlip - usual);
  }
  if (withoutAccents(key) !== key) note(F.accented);
  if (!lexicon.models.usage) note(F.noUsageList);
  if (usage) {
    note(F.inUse);
    note(F.usage, Math.max(0, RAREST_USAGE - usage.rarity));
    if (usage.isCurated) note(F.curated);
  }
  if (evidence.isInflected) note(F.inflected);
  if (evidence.isSuffixed) note(F.suffixed);
  if (prefixed !== undefined) note(F.prefixed, Math.min(prefixed, USUAL_LENGTH) - 3);
  if (usage) note(F.usedLength, key.length - USUAL_LENGTH);
  if (evidence.isCompound) note(F.compound);
  if (lexicon.models.errors !== ErrorModel.untrained && isAccountedFor(evidence))
    note(F.leastSlip, leastSlipAmong(typed.candidates) - USUAL_SLIP);
  if (!setting) return;

  if (setting.isQuery) note(F.inQuery);
  if (setting.capitals === 'name') note(F.capitalised);
  else if (setting.capitals !== 'none') note(F.openingCapital);
  if (setting.capitals !== 'none') note(F.capitalLength, key.length - USUAL_LENGTH);
  if (setting.unknownNeighbours > 0) note(F.unknownNeighbours, setting.unknownNeighbours);
  if (setting.line) note(F.codeNearby, Math.log1p(setting.line.codeMarks));
  if (!setting.history) return;
  note(F.repeated, Math.log1p(setting.history.repeats));
  note(F.slipOdds, setting.history.slipOdds);
}

/** The features of one hypothesis about a typed word. weights.ts says what each means. */
export function describe(hypothesis: Hypothesis, typed: Typed, note: Note): void {
  if (typed.known) {
    if (typeof hypothesis !== 'string') describeRival(hypothesis, typed, note);
  } else if (hypothesis === 'asTyped') describeAsTyped(typed, note);
  else if (hypothesis !== 'untraced') describeCandidate(hypothesis, typed, note);
  else {
    note(F.untraced);
    note(F.untracedLength, typed.key.length - USUAL_LENGTH);
    if (typed.setting?.history) note(F.wildUntraced, typed.setting.history.excessSlipCost);
    const { letters } = typed.evidence;
    if (letters)
      note(
        F.untracedLetters,
        (letters.asWord + letters.asSlip) / 2 - USUAL_LETTER_COST * (typed.key.length + 1),
      );
  }
}
