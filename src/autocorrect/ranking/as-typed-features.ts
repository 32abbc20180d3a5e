import { withoutAccents } from '../../text/accents.js';
import type { Candidate } from '../candidates/candidate.js';
import type { Note, Typed } from './hypothesis.js';
import { USUAL_SLIP } from './setting.js';
import { FEATURES as F } from './weights.js';

/* These only say where a feature's scale starts or ends. Its weight is what is fitted. */
const RAREST_USAGE = 19.5;
const USUAL_RARITY = 11;
const USUAL_LENGTH = 7;
const LONG = 11;
export const USUAL_LETTER_COST = 2.2;

/** How much more lift a candidate has among its neighbours than the typed word has. */
function liftOf(candidate: Candidate, { key, setting }: Typed): number {
  const [own, fit] = [setting?.fits.get(key), setting?.fits.get(candidate.key)];
  return own && fit ? fit.pairs + fit.triples + fit.inner - own.pairs - own.triples : 0;
}

function nearestOf(typed: Typed): Candidate | undefined {
  let nearest: Candidate | undefined;
  let least = Infinity;
  for (const candidate of typed.candidates) {
    const slip = candidate.strategy === 'split' ? USUAL_SLIP : candidate.slip;
    const cost = candidate.rarity + slip - liftOf(candidate, typed);
    if (cost < least) [nearest, least] = [candidate, cost];
  }
  return nearest;
}

/**
 * What tells candidates apart need not tell a slip from a right word to the same degree. So the
 * nearest candidate's main features count a second time, on the side of the typed word.
 */
function describeNearest(nearest: Candidate, typed: Typed, note: Note): void {
  const { key, setting } = typed;
  note(F.nearestRarity, nearest.rarity - USUAL_RARITY);
  if (nearest.strategy === 'split') note(F.nearestSplit);
  else {
    note(F.nearestSlip, nearest.slip - USUAL_SLIP);
    if (nearest.edits > 1) note(F.nearestSeveralEdits);
    if (nearest.strategy === 'sameLetters') note(F.nearestSameLetters);
    if (differOnlyAtEnd(key, nearest.key)) note(F.nearestOtherEnd);
  }
  const fit = setting?.fits.get(nearest.key);
  if (!fit) return;
  const lift = liftOf(nearest, typed);
  note(F.nearestLift, lift);
  note(F.nearestSeenPairs, fit.seenPairs);
  if (setting!.isQuery) note(F.queryLift, lift);
}

function describeSetting({ key, evidence, setting, listedFor }: Typed, note: Note): void {
  if (!setting) return;
  const { capitals, line, history } = setting;
  if (listedFor?.length) note(evidence.usage ? F.listedInUse : F.listedSlip);
  note(F.ownSeenPairs, setting.fits.get(key)?.seenPairs ?? 0);
  if (setting.isQuery) note(F.inQuery);
  if (setting.isQuery && evidence.usage) note(F.usedInQuery);
  if (capitals === 'name') note(F.capitalised);
  else if (capitals !== 'none') note(F.openingCapital);
  if (capitals === 'name' && evidence.usage) note(F.usedName);
  if (capitals !== 'none') note(F.capitalLength, key.length - USUAL_LENGTH);
  note(F.unknownNeighbours, setting.unknownNeighbours);
  if (!line || !history) return;
  note(F.codeNearby, Math.log1p(line.codeMarks));
  note(F.slipRate, line.slipRate);
  note(F.repeated, Math.log1p(setting.repeats!));
  note(F.slipOdds, history.slipOdds);
}

export function differOnlyAtEnd(a: string, b: string): boolean {
  return a.startsWith(b.slice(0, Math.min(a.length, b.length) - 1));
}

/** A long string is seldom one edit from a word by chance, and seldom falls into common words. */
function describeLongWord({ key, evidence, candidates, setting }: Typed, note: Note): void {
  if (key.length <= USUAL_LENGTH) return;
  const isNear = ({ key: other, edits, strategy }: Candidate): boolean =>
    edits === 1 && strategy !== 'split' && !differOnlyAtEnd(key, other);
  if (candidates.some(isNear)) note(F.longNearWord, Math.min(key.length, LONG) - USUAL_LENGTH);
  // In a query, such a run is as often the name of a site.
  const split = candidates.find(({ strategy, edits }) => strategy === 'split' && edits > 1);
  if (split && evidence.letters && !setting?.isQuery)
    note(F.likelyRun, Math.max(0, evidence.letters.asWord - split.rarity));
}

/** The features of an unknown word's being right. */
export function describeAsTyped(typed: Typed, note: Note): void {
  const { key, lexicon, evidence } = typed;
  const { usage, prefixed } = evidence;
  note(F.asTyped);
  note(F.length, key.length - USUAL_LENGTH);
  describeLongWord(typed, note);
  if (key.length <= 3) note(F.veryShort);
  if (evidence.letters && !usage)
    note(F.wordLetters, evidence.letters.asWord - USUAL_LETTER_COST * (key.length + 1));
  if (withoutAccents(key) !== key) note(F.accented);
  if (!lexicon.models.usage) note(F.noUsageList);
  if (usage) {
    note(F.inUse);
    note(F.usage, Math.max(0, RAREST_USAGE - usage.rarity));
    note(F.usedLength, key.length - USUAL_LENGTH);
  }
  if (evidence.isInflected) note(F.inflected);
  if (evidence.hasUsedStem && !usage) note(F.usedStem);
  if (evidence.isSuffixed) note(F.suffixed);
  if (prefixed !== undefined) note(F.prefixed, Math.min(prefixed, USUAL_LENGTH) - 3);
  if (evidence.isCompound) note(F.compound);
  // Those weights hold only for the frequencies and slips of a whole language.
  const nearest = lexicon.models.usage ? nearestOf(typed) : undefined;
  if (nearest) describeNearest(nearest, typed, note);
  describeSetting(typed, note);
}

/** The features of its being a slip for a word that was not found. */
export function describeUntraced(typed: Typed, note: Note): void {
  const {
    key,
    evidence: { letters },
    setting,
    listedFor,
  } = typed;
  note(F.untraced);
  describeLongWord(typed, note);
  note(F.untracedLength, key.length - USUAL_LENGTH);
  if (listedFor?.length) note(F.listedUntraced);
  if (setting?.history) note(F.wildUntraced, setting.history.excessSlipCost);
  if (letters) {
    const usual = USUAL_LETTER_COST * (key.length + 1);
    note(F.untracedLetters, (letters.asWord + letters.asSlip) / 2 - usual);
  }
}
