import type { Candidate } from '../candidates/candidate.js';
import type { Note, Typed } from './hypothesis.js';
import { FEATURES as F } from './weights.js';

/* These only say where a feature's scale starts or ends. Its weight is what is fitted. */
const USUAL_LENGTH = 4;
const LONG = 8;

const undoubled = (key: string): string => key.replace(/(.)\1/g, '$1');

/**
 * The features of a rival to a known word that was typed, or to two words that may be one. What was
 * typed has no features, and so 0 points.
 */
export function describeRival(rival: Candidate, typed: Typed, note: Note): void {
  const { key, lexicon, known, setting } = typed;
  const { rarity } = known!;
  const { fits, line } = setting!;
  const [own, fit] = [fits.get(key)!, fits.get(rival.key)!];
  if (key.includes(' ')) {
    note(F.join);
    note(F.joinCommoner, rarity - rival.rarity);
    return note(
      F.joinLift,
      fit.pairs + fit.triples + fit.inner - own.pairs - own.triples - own.inner,
    );
  }

  note(F.realWord);
  note(F.commoner, rarity - rival.rarity);
  note(F.realSlip, rival.slip);
  note(F.realLength, Math.min(key.length, LONG) - USUAL_LENGTH);
  if (key[0] !== rival.key[0]) note(F.realOtherInitial);
  if (`${key}s` === rival.key || `${rival.key}s` === key) note(F.realFinalS);
  if (undoubled(key) === undoubled(rival.key)) note(F.realDoubling);
  if (rival.strategy === 'confusable') note(F.confusable);
  if (rival.key.replace("'", '') === key) {
    note(F.lostApostrophe);
    note(F.commonerContraction, rarity - rival.rarity);
  }
  note(F.fitsBetter, fit.pairs - own.pairs);
  note(F.betterTriples, fit.triples - own.triples);
  note(F.morePairs, fit.seenPairs - own.seenPairs);
  if (lexicon.profile.stopWords.includes(key)) note(F.stopWordFit, fit.pairs - own.pairs);
  if (!line) return;
  note(F.slipsNearby, line.slipRate);
  note(F.amongCode, Math.log1p(line.codeMarks));
}
