import { sum } from '../../common/collections.js';
import type { Steps } from '../../common/steps.js';
import { candidateByRule, type Candidate } from '../candidates/candidate.js';
import { fitsIn, type Slot } from '../context/context.js';
import { NO_EVIDENCE } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Typed } from '../ranking/hypothesis.js';
import { settingOf, USUAL_SLIP } from '../ranking/setting.js';
import type { SpellingIndex } from '../spelling-index.js';
import { likeliestApart, type Case } from './judgement.js';
import type { Sentences } from './sentences.js';
import { knownSuspects, type Suspect } from './suspects.js';

/** A string that no list has is taken to be as rare as the rarest that they do have. */
const UNLISTED_RARITY = 20;

/** One use in a million words. A part that is rarer counts as no word. */
const RARE_WORD = 13.8;

/** One use in 20,000 words. */
const RAREST_RECUT = 10;

/** Below this chance, the two stay apart and are judged each by itself. */
const LEAST_CHANCE = 0.8;

/** Two words with one space between them, and nothing around them that makes either more than a word. */
const TWO_WORDS =
  /(?<=^|[\s("“‘'[*])\p{L}+ \p{Ll}+(?:['’]\p{Ll}+)?(?=$|\s|[)\]"”*,;!?]|[.:](?!\p{L}))/uy;

/** An unknown part is as common as its likeliest reading, so `thet is` is `that is` and not `Thetis`. */
function rarityOf(lexicon: Lexicon, key: string, slip?: Typed): number {
  const place = lexicon.find(key);
  if (place) return lexicon.rarityAt(place.segment, place.id);
  return Math.min(
    UNLISTED_RARITY,
    lexicon.models.usage?.get(key)?.rarity ?? Infinity,
    ...(slip?.candidates ?? []).map((each) => each.rarity + (each.slip || USUAL_SLIP)),
  );
}

/** What two words become with the space between them taken out, or moved by one letter. */
function rejoined(lexicon: Lexicon, first: string, second: string): Candidate[] {
  const letters = first + second;
  return [letters.length, first.length - 1, first.length + 1].flatMap((cut, at) => {
    const keys = at === 0 ? [letters] : [letters.slice(0, cut), letters.slice(cut)];
    const places = keys.map((key) => lexicon.find(key));
    if (!places.every((place) => place && !place.segment.wordAt(place.id).offensive)) return [];
    const rarities = places.map((place) => lexicon.rarityAt(place!.segment, place!.id));
    // Nearly any letters can be cut into two rare words.
    if (at > 0 && Math.max(...rarities) > RAREST_RECUT) return [];
    const term = places.map((place, at) => place!.segment.plainSpellingOf(place!.id, keys[at]));
    return {
      ...candidateByRule(keys.join(' '), term.join(' ')),
      rarity: sum(rarities, (each) => each),
    };
  });
}

/** The case for joining a word to the next. */
function joinOf(
  lexicon: Lexicon,
  sentences: Sentences,
  first: Suspect,
  slips: Map<number, Typed>,
): Case[] {
  const { place, start, capitals } = first;
  const parts = sentences.keys.slice(place, place + 2);
  const key = parts.join(' ');
  TWO_WORDS.lastIndex = start;
  const term = TWO_WORDS.exec(sentences.text)?.[0];
  // Outside a query, two words in lower case are seldom the halves of a name.
  const candidates = rejoined(lexicon, parts[0], parts[1]).filter(
    (each) => each.term === each.key || capitals !== 'none' || sentences.isQuery,
  );
  if (term === undefined || candidates.length === 0) return [];
  const known = {
    rarity: sum([0, 1], (at) => rarityOf(lexicon, parts[at], slips.get(place + at))),
  };
  const setting = settingOf(sentences.isQuery, capitals);
  const suspect = { ...first, term, end: start + term.length, key };
  return [{ suspect, typed: { key, lexicon, evidence: NO_EVIDENCE, candidates, known, setting } }];
}

/**
 * The words that a stray space has cut, as in `diffi cult` and `th edog`. Two common words are never joined,
 * since nearly half of such joins were wrong: `spa in`, `to NY`.
 */
export function* joinCases(
  index: SpellingIndex,
  lexicon: Lexicon,
  sentences: Sentences,
  unknown: Case[],
): Steps<Case[]> {
  const { keys } = sentences;
  const slips = new Map(unknown.map(({ suspect, typed }) => [suspect.place, typed]));
  const mayBePart = (place: number): boolean =>
    slips.has(place) || isFragment(lexicon, keys[place]);
  const places = sentences.placesWhere(
    (key, place) =>
      place + 1 < keys.length &&
      (mayBePart(place) || mayBePart(place + 1)) &&
      key !== '' &&
      keys[place + 1] !== '' &&
      rejoined(lexicon, key, keys[place + 1]).length > 0,
  );
  const joins = knownSuspects(sentences, places, lexicon.profile).flatMap((first) =>
    joinOf(lexicon, sentences, first, slips),
  );
  const slots = joins.map(({ suspect: { place, key }, typed }): Slot => ({
    readings: [{ ...sentences.neighboursOf(place, place + 1), chance: 1 }],
    keys: [key, ...typed.candidates.map((each) => each.key)],
  }));
  (yield* fitsIn(index, slots)).forEach((fits, at) => (joins[at].typed.setting.fits = fits));
  return likeliestApart(joins, sentences, LEAST_CHANCE);
}

/** Whether a known word is as likely an ending that has come off: the `ful` of `wonder ful`. */
export function isFragment(lexicon: Lexicon, key: string): boolean {
  return key.length > 1 && lexicon.profile.endings.has(key) && rarityOf(lexicon, key) > RARE_WORD;
}
