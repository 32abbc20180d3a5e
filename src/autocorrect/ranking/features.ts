import { countBits } from '../../fuzz/metrics/bits.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import type { Candidate } from '../candidates/candidate.js';
import { ErrorModel } from '../channel/error-model.js';
import { isBesideAny } from '../channel/keyboard.js';
import { letterSetOf } from '../lexicon/sketches.js';
import { describeAsTyped, describeUntraced, USUAL_LETTER_COST } from './as-typed-features.js';
import type { Hypothesis, Note, Typed } from './hypothesis.js';
import { describeRival } from './real-word-features.js';
import { FEATURES as F } from './weights.js';

/* These only say where a feature's scale starts or ends. Its weight is what is fitted. */
const VERY_COMMON = 8;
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
      // A lost apostrophe is a slip of its own, which the error model has counted.
      describeDifference(
        typed.includes("'") || edits < 2 ? key : key.replace("'", ''),
        typed,
        lexicon.profile,
        note,
      );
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

/** The features that a candidate has wherever the word stands. */
export function describeCandidate(candidate: Candidate, typed: Typed, note: Note): void {
  note(F.rarity, candidate.rarity);
  if (candidate.strategy !== 'split') return describeSpelling(candidate, typed, note);
  note(F.split);
  if (candidate.edits > 1) note(F.furtherSpaces, candidate.edits - 1);
  const { stopWords } = typed.lexicon.profile;
  if (!candidate.key.split(' ').some((word) => stopWords.includes(word))) note(F.splitCompound);
}

export function describeInSetting(candidate: Candidate, typed: Typed, note: Note): void {
  const { key, setting, listedFor } = typed;
  if (!setting) return;
  const fit = setting.fits.get(candidate.key);
  if (listedFor?.includes(candidate.key)) note(F.listed);
  if (setting.history?.used.has(candidate.key)) note(F.usedInText);
  if (!fit) return;
  // Lifts are set against the typed word's own, so that a candidate which was not weighed has no edge.
  const own = setting.fits.get(key)!;
  note(F.neighbours, fit.pairs - own.pairs);
  if (setting.isQuery) note(F.queryNeighbours, fit.pairs - own.pairs);
  note(F.triples, fit.triples - own.triples);
  note(F.seenPairs, fit.seenPairs);
  note(F.splitLift, fit.inner);
}

/** The features of one hypothesis about a typed word. weights.ts says what each means. */
export function describe(hypothesis: Hypothesis, typed: Typed, note: Note): void {
  if (typed.known) {
    if (typeof hypothesis !== 'string') describeRival(hypothesis, typed, note);
  } else if (hypothesis === 'asTyped') describeAsTyped(typed, note);
  else if (hypothesis === 'untraced') describeUntraced(typed, note);
  else {
    describeCandidate(hypothesis, typed, note);
    describeInSetting(hypothesis, typed, note);
  }
}
