import { withoutAccents } from '../../text/accents.js';
import { casingOf } from '../../text/casing.js';
import type { Candidate } from '../candidates/candidate.js';
import { oddRunsLost } from '../lexicon/letter-runs.js';
import type { Typed } from './hypothesis.js';

/*
 * Nearly any unknown compound is one edit from one that a Hunspell dictionary allows: `Hashmethode`
 * from `Hassmethode`. So the typed word must look wrong in itself. These limits were chosen on 1,500
 * generated slips and on 1,257 real words that six dictionaries lack.
 */
const LEAST_ODD_RUNS = 2;
const SHORTEST_ODD_WORD = 6;
const SHORTEST_REARRANGED_WORD = 7;

/** A word that is commoner than this has a real count, and needs no further evidence. */
const UNCOUNTED_RARITY = 10;

function lettersOf(key: string): string {
  return [...withoutAccents(key).replace(/(.)\1/gu, '$1')].sort().join('');
}

/**
 * Whether a candidate may replace the typed word, in a vocabulary that relies on Hunspell
 * dictionaries.
 */
export function isPlainSlipFor(candidate: Candidate, { key, lexicon, candidates }: Typed): boolean {
  const place = lexicon.find(candidate.key);
  if (place && lexicon.rarityAt(place.segment, place.id) < UNCOUNTED_RARITY) return true;
  // Only counts could choose between `document` and `doucement` for `docuement`.
  const isAsNear = (other: Candidate): boolean =>
    other !== candidate &&
    other.edits <= candidate.edits &&
    casingOf(other.term) === casingOf(candidate.term);
  if (candidate.strategy !== 'sameLetters' && candidates.some(isAsNear)) return false;
  if (key.length >= SHORTEST_REARRANGED_WORD && lettersOf(key) === lettersOf(candidate.key))
    return true;
  return (
    key.length >= SHORTEST_ODD_WORD &&
    candidate.edits === 1 &&
    oddRunsLost(key, candidate.key, lexicon.segments) >= LEAST_ODD_RUNS
  );
}
