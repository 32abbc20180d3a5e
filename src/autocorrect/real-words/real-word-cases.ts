import type { Steps } from '../../common/steps.js';
import type { Candidate } from '../candidates/candidate.js';
import { fitsIn } from '../context/context.js';
import { likeliestApart, type Case } from '../correction/judgement.js';
import { HYPHEN, type Sentences } from '../correction/sentences.js';
import { refitBesideSlips } from '../correction/slips-in-a-row.js';
import { knownSuspects } from '../correction/suspects.js';
import { NO_EVIDENCE } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { settingOf } from '../ranking/setting.js';
import type { SpellingIndex } from '../spelling-index.js';
import { Screen } from './screen.js';

const PLACES_A_STEP = 32;

/** The words at some places that may have been typed for other known words, each with those rivals. */
export function* realWordCases(
  index: SpellingIndex,
  lexicon: Lexicon,
  sentences: Sentences,
  places: number[],
  slips: Case[],
  isRival: (key: string, rival: Candidate) => boolean,
): Steps<Case[]> {
  if (places.length === 0) return [];
  const screen = new Screen(lexicon, index.trigrams?.(), sentences);
  const rivalsAt = new Map<number, Candidate[]>();
  for (const place of places) {
    const key = sentences.keys[place];
    const all = screen.likelyRivalsAt(place);
    if (place % PLACES_A_STEP === 0) yield;
    if (all.length === 0) continue;
    const rivals = all.filter((rival) => isRival(key, rival));
    const inCompound =
      sentences.neighbour(place, -1, HYPHEN) ?? sentences.neighbour(place, 1, HYPHEN);
    if (rivals.length > 0 && !inCompound) rivalsAt.set(place, rivals);
  }
  if (rivalsAt.size === 0) return [];
  const suspects = knownSuspects(sentences, [...rivalsAt.keys()], lexicon.profile).filter(
    ({ capitals }) => capitals !== 'name',
  );
  const fits = yield* fitsIn(
    index,
    suspects.map(({ key, place }) => ({
      readings: [{ ...sentences.neighboursOf(place), chance: 1 }],
      keys: [key, ...rivalsAt.get(place)!.map((rival) => rival.key)],
    })),
  );
  const cases = suspects.map((suspect, at): Case => {
    const { key, place, capitals } = suspect;
    const { segment, id } = lexicon.find(key)!;
    const known = { rarity: lexicon.rarityAt(segment, id) };
    const setting = settingOf(sentences.isQuery, capitals, fits[at]);
    const candidates = rivalsAt.get(place)!;
    return { suspect, typed: { key, lexicon, evidence: NO_EVIDENCE, candidates, known, setting } };
  });
  yield* refitBesideSlips(index, sentences, cases, slips);
  return likeliestApart(cases, sentences);
}
