import { BoundedCache, distinct } from '../../common/collections.js';
import { fetching, mapInSteps, type Steps } from '../../common/steps.js';
import { casingOf } from '../../text/casing.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { candidateByRule, type Candidate } from '../candidates/candidate.js';
import { fitOf, pairsToWeigh, type Neighbours } from '../correction/neighbour-pairs.js';
import type { Case } from '../correction/judgement.js';
import type { Suspect } from '../correction/suspects.js';
import { NO_EVIDENCE } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { CAPITALISED } from '../lexicon/segment.js';
import type { ContextFit } from '../ranking/setting.js';
import type { DialectSpellings, SpellingIndex } from '../spelling-index.js';
import { rivalsOf } from './rivals.js';

const REMEMBERED_WORDS = 30_000;

/** A rarer name in lower case is as often some jargon that the dictionary lacks. */
const RAREST_NAME = 13;

const BY_RULE: ContextFit = {
  association: 0,
  countedPairs: 0,
  isCountedPair: false,
  followsRule: true,
};

const rivalsByLexicon = new WeakMap<Lexicon, BoundedCache<string, Candidate[]>>();

function followsRule(suspect: Suspect, { key }: Candidate, profile: LanguageProfile): boolean {
  const fits = (pattern?: RegExp, word?: string): boolean =>
    !pattern || (word !== undefined && pattern.test(word));
  return profile.confusions.some(
    ({ typed, meant, before, after }) =>
      typed === suspect.key &&
      meant.toLowerCase() === key &&
      fits(before, suspect.before) &&
      fits(after, suspect.after),
  );
}

/** The word with the capital that it always has: `Monday`, `Paris`, `I`. */
function withCapital({ key, term, after }: Suspect, lexicon: Lexicon): Candidate | undefined {
  const place = casingOf(term) === 'lower' && lexicon.find(key);
  if (!place) return undefined;
  const [spelling] = lexicon.profile.capitalWords.filter((word) => word.toLowerCase() === key);
  // Before `is` or `and`, `i` is a variable.
  if (spelling)
    return after && !lexicon.profile.afterVariable.test(after)
      ? candidateByRule(key, spelling)
      : undefined;
  const name = place.segment.spellingsOf(place.id)[0];
  const isName =
    (place.segment.flags[place.id] & CAPITALISED) !== 0 &&
    casingOf(name) === 'capitalised' &&
    key.length > 3 &&
    lexicon.rarityAt(place.segment, place.id) < RAREST_NAME;
  return isName ? candidateByRule(key, name) : undefined;
}

function cachedRivals(lexicon: Lexicon, key: string, rarity: number): Candidate[] {
  const cache =
    rivalsByLexicon.get(lexicon) ?? new BoundedCache<string, Candidate[]>(REMEMBERED_WORDS);
  rivalsByLexicon.set(lexicon, cache);
  let rivals = cache.get(key);
  if (!rivals) cache.set(key, (rivals = key.length > 1 ? rivalsOf(lexicon, key, rarity) : []));
  return rivals;
}

/** The known words of a text that may have been typed for another word, each with those rivals. */
export function* realWordCases(
  index: SpellingIndex,
  suspects: Suspect[],
  spellings?: DialectSpellings,
): Steps<Case[]> {
  const lexicon = yield* fetching(() =>
    index.lexiconNear(distinct(suspects.map(({ key }) => key))),
  );
  const isOpen = (suspect: Suspect, rival: Candidate): boolean => {
    const { key } = suspect;
    // The other dialect's spelling is not a correction.
    if (spellings?.get(key)?.other === rival.key || spellings?.get(rival.key)?.other === key)
      return false;
    const needsRule =
      lexicon.profile.doubtedByRuleOnly.includes(key) ||
      key.includes("'") ||
      (rival.key.includes("'") && rival.strategy === 'confusable');
    return !needsRule || followsRule(suspect, rival, lexicon.profile);
  };
  const doubted: { suspect: Suspect; rarity: number; rivals: Candidate[]; sure?: Candidate }[] = [];
  for (const suspect of suspects) {
    const place = lexicon.find(suspect.key);
    if (!place || suspect.capitals === 'name' || suspect.inCompound) continue;
    yield;
    const rarity = lexicon.rarityAt(place.segment, place.id);
    const sure = suspect.isDoubled ? candidateByRule(suspect.key) : withCapital(suspect, lexicon);
    const rivals = suspect.isDoubled
      ? []
      : cachedRivals(lexicon, suspect.key, rarity).filter((rival) => isOpen(suspect, rival));
    if (sure ?? rivals.length > 0) doubted.push({ suspect, rarity, rivals, sure });
  }

  const withOwn = (neighbours: Suspect, rivals: Candidate[]): Candidate[] => [
    candidateByRule(neighbours.key),
    ...rivals,
  ];
  const wanted = (yield* mapInSteps(doubted, ({ suspect, rivals }) =>
    withOwn(suspect, rivals).flatMap((each) => pairsToWeigh(suspect, each)),
  )).flat();
  const pairs = yield* index.pairFrequencies(wanted);
  const words = yield* fetching(() => index.words(wanted.flat()));
  const fitIn = (neighbours: Neighbours, each: Candidate): ContextFit =>
    fitOf(neighbours, each, words, pairs);

  return yield* mapInSteps(doubted, ({ suspect, rarity, rivals, sure }) => {
    const { key, capitals } = suspect;
    const fits = new Map(
      rivals.map((rival) => [
        rival.key,
        followsRule(suspect, rival, lexicon.profile) ? BY_RULE : fitIn(suspect, rival),
      ]),
    );
    if (sure) fits.set(key, BY_RULE);
    const known = { rarity, fit: fitIn(suspect, candidateByRule(key)) };
    const setting = { isQuery: false, capitals, unknownNeighbours: 0, fits };
    const candidates = sure ? [sure, ...rivals] : rivals;
    return { suspect, typed: { key, lexicon, evidence: NO_EVIDENCE, candidates, known, setting } };
  });
}
