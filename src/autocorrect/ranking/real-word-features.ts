import { suffixedReadingsOf } from '../../text/affixes.js';
import type { Candidate } from '../candidates/candidate.js';
import type { Note, Typed } from './hypothesis.js';
import { FEATURES as F } from './weights.js';

const RARE = 12;

/**
 * The features of a rival to a known word that was typed. The typed word has no features, and so 0
 * points.
 */
export function describeRival(rival: Candidate, typed: Typed, note: Note): void {
  const { key, lexicon, known, setting } = typed;
  const { rarity, fit: own } = known!;
  const fit = setting!.fits.get(rival.key)!;
  if (fit.followsRule) return note(F.rule);

  note(F.realWord);
  note(F.commoner, rarity - rival.rarity);
  if (rarity > RARE && rival.soundsAlike) note(F.rareHomophone, rarity - RARE);
  note(F.realSlip, rival.slip);
  note(F.fitsBetter, fit.association - own.association);
  note(F.morePairs, fit.countedPairs - own.countedPairs);
  if (rival.strategy === 'confusable') note(F.confusable);
  if (rival.key.replace("'", '') === key) note(F.lostApostrophe);
  const isFormOf = (word: string, base: string): boolean =>
    suffixedReadingsOf(word, lexicon.profile).some(({ stem }) => stem === base);
  if (isFormOf(key, rival.key) || isFormOf(rival.key, key)) note(F.otherForm);
  if (!setting!.line) return;
  note(F.slipsNearby, setting!.line.slipRate);
  note(F.amongCode, Math.log1p(setting!.line.codeMarks));
}
