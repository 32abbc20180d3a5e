import { distinct, groupBy } from '../common/collections.js';
import { meaningsOf, readingsOf, type Reading } from '../dictionary/readings.js';
import type { PartOfSpeech, Relation } from '../repository/types.js';
import { likelyMeanings } from './likely-meanings.js';
import { neighboursOf, type Neighbour, type LinkType } from './neighbours.js';
import { namesGroup } from './people-words.js';
import { isFitting, withoutCategories, withoutWeakGuesses, withoutRespellings } from './pruning.js';
import { rankNeighbours, type RankedNeighbour, type LinkWeights } from './ranking.js';
import type { ThesaurusIndex } from './thesaurus-index.js';

export interface Filter {
  partOfSpeech?: PartOfSpeech;
  offensive: boolean;
}

/** A close, broader or narrower sense often holds the word that a person would give. */
const SYNONYM_LINKS: LinkWeights = { same: 1, similar: 0.35, broader: 0.27, narrower: 0.1 };

/** How much an antonym counts when it belongs to a synonym or to a similar sense. */
const INDIRECT_ANTONYM_WEIGHT = 0.3;

/** A borrowed antonym of a rarer sense than this is only puzzling. */
const LEAST_TO_BORROW = 0.15;

const SECOND_STEP_WEIGHT = 0.04;

function linkTypesOf(weights: LinkWeights): LinkType[] {
  return Object.keys(weights) as LinkType[];
}

/** Rules out the word's own base forms and spellings, and the pairs that are blocked. */
export function isSynonymOf(
  index: ThesaurusIndex,
  key: string,
  readings: Reading[],
): (neighbour: Neighbour) => boolean {
  const ownKeys = distinct([key, ...readings.map((reading) => reading.membership.key)]);
  const forms = index.formsOf(ownKeys);
  const sameWord = new Set([...ownKeys, ...forms.flatMap((form) => [form.key, form.lemmaKey])]);
  return ({ from, to }) =>
    to.key !== key &&
    !(to.builtIn && sameWord.has(to.key)) &&
    !index.isBlockedPair(from.membership.key, to.key) &&
    !index.isBlockedPair(key, to.key);
}

/** `huge` and `hefty` are each similar to `large`, and WordNet does not link them to each other. */
function furtherSimilar(index: ThesaurusIndex, neighbours: Neighbour[]): Neighbour[] {
  const similar = groupBy(
    neighbours.filter(({ linkType }) => linkType === 'similar'),
    ({ to }) => to.sense,
  );
  const onward = Array.from(similar.values(), ([{ from, to }]): Reading => ({
    ...from,
    membership: to,
    likelihood: from.likelihood * SECOND_STEP_WEIGHT,
  }));
  return neighboursOf(index, onward, ['similar']);
}

export function synonymsOf(index: ThesaurusIndex, key: string, filter: Filter): RankedNeighbour[] {
  const readings = likelyMeanings(meaningsOf(index, key, filter.partOfSpeech), filter.offensive);
  const neighbours = neighboursOf(index, readings, linkTypesOf(SYNONYM_LINKS));
  if (!namesGroup(key)) neighbours.push(...furtherSimilar(index, neighbours));
  const fitting = neighbours
    .filter(isSynonymOf(index, key, readings))
    .filter((path) => isFitting(path, filter.offensive));
  const ranked = rankNeighbours(
    index,
    withoutCategories(index, fitting),
    SYNONYM_LINKS,
    filter.offensive,
  );
  return withoutRespellings(index, withoutWeakGuesses(ranked, filter.offensive), key);
}

/** WordNet gives `hot` an antonym, and leaves `scorching` to borrow it. */
export function antonymsOf(index: ThesaurusIndex, key: string, filter: Filter): RankedNeighbour[] {
  const readings = readingsOf(index, key, filter.partOfSpeech);
  const direct = neighboursOf(index, readings, ['antonym']);
  const answered = new Set(direct.map(({ from }) => from));
  const unanswered = readings.filter(
    (reading) => !answered.has(reading) && reading.likelihood >= LEAST_TO_BORROW,
  );
  const borrowed = neighboursOf(index, unanswered, ['same', 'similar'])
    .filter(
      ({ linkType, to }) => to.builtIn && (linkType === 'same' || to.partOfSpeech === 'adjective'),
    )
    .map(({ from, to }): Reading => ({
      ...from,
      membership: to,
      likelihood: from.likelihood * INDIRECT_ANTONYM_WEIGHT,
    }));
  const indirect = neighboursOf(index, borrowed, ['antonym']);
  const neighbours = [...direct, ...indirect].filter(({ to }) => to.key !== key);
  return rankNeighbours(index, neighbours, { antonym: 1 }, filter.offensive);
}

export function relatedTo(
  index: ThesaurusIndex,
  key: string,
  relation: Relation,
  filter: Filter,
): RankedNeighbour[] {
  const readings = readingsOf(index, key, filter.partOfSpeech);
  const neighbours = neighboursOf(index, readings, [relation]).filter(({ to }) => to.key !== key);
  return rankNeighbours(index, neighbours, { [relation]: 1 }, filter.offensive);
}
