import { distinct, groupBy } from '../common/collections.js';
import type { Membership } from '../repository/memberships.js';
import type { PartOfSpeech, StoredRelation } from '../repository/types.js';
import type { Neighbour } from './neighbours.js';
import { namesGroup } from './people-words.js';
import { isMarked } from './usage-labels.js';
import type { RankedNeighbour } from './ranking.js';
import type { ThesaurusIndex } from './thesaurus-index.js';

/* The limits below were set by reading the synonyms of common words, with CoInCo as a check. */

/** A sense with more narrower or similar senses than this is a category. */
const CATEGORY_SIZES: Partial<Record<PartOfSpeech, number>> = { noun: 20, verb: 60, adjective: 60 };

/** A guess is dropped below this score, or below this share of the best score. */
const LEAST_SCORE = { same: 0.15, near: 0.2 };
const LEAST_SHARE_OF_BEST = 0.4;

/** A sense this likely for both words is a main one, and gives even words that few people know. */
const MAIN_SENSE = 0.3;
const LEAST_SHARE_IN_MAIN_SENSE = 0.2;

/**
 * Whether a neighbour may be offered as a synonym. Slang and dated words may not, nor names from a
 * linked sense. A narrower noun is a kind of the thing and not a synonym: `optics` for `physics`,
 * `widow` for `woman`. A sense linked to a group of people is often a judgement of them:
 * `unfortunate` for `homeless`.
 */
export function isFitting({ from, linkType, to }: Neighbour, includeMarked: boolean): boolean {
  if (!to.builtIn || (includeMarked && to.offensive)) return true;
  if (linkType === 'same') return includeMarked || !isMarked(to);
  if (!includeMarked && namesGroup(from.membership.key)) return false;
  if (linkType === 'narrower' && to.partOfSpeech === 'noun') return false;
  const isName = ({ term, key }: Membership): boolean => term[0] !== key[0];
  return (includeMarked || !isMarked(to)) && (!isName(to) || isName(from.membership));
}

/**
 * The senses on a path that may be categories, each with the relation that leads to its members.
 */
function upperEnds({ from, linkType, to }: Neighbour): [Membership, StoredRelation][] {
  if (linkType === 'broader') return [[to, 'narrower']];
  if (linkType === 'narrower') return [[from.membership, linkType]];
  return linkType === 'similar' ? [from.membership, to].map((end) => [end, linkType]) : [];
}

/**
 * Drops the paths through a category: `animal` is no synonym of `female`, nor `green` of `pink`.
 */
export function withoutCategories(index: ThesaurusIndex, neighbours: Neighbour[]): Neighbour[] {
  const uppers = distinct(neighbours.flatMap(upperEnds).map(([{ sense }]) => sense));
  const links = groupBy(index.linksOf(uppers), (link) => `${link.sense} ${link.relation}`);
  const isCategory = ([{ sense, partOfSpeech }, relation]: [Membership, StoredRelation]): boolean =>
    (links.get(`${sense} ${relation}`)?.length ?? 0) >
    (CATEGORY_SIZES[partOfSpeech ?? 'other'] ?? Infinity);
  return neighbours.filter((path) => !upperEnds(path).some(isCategory));
}

/**
 * Drops the guesses that score too low, since fewer synonyms are better than absurd ones. Rules and
 * the user's own terms always stay. Offensive words score low, so when they are asked for
 * (`keepShared`) they stay too, with every word of a shared sense.
 */
export function withoutWeakGuesses(
  ranked: RankedNeighbour[],
  keepShared: boolean,
): RankedNeighbour[] {
  const best = ranked.find(({ via }) => via.to.builtIn)?.score ?? 0;
  return ranked.filter(({ via: { from, linkType, to }, score }) => {
    if (!to.builtIn || to.isRule || (keepShared && (linkType === 'same' || to.offensive)))
      return true;
    const isMainSense =
      linkType === 'same' && from.likelihood >= MAIN_SENSE && to.weight >= MAIN_SENSE;
    if (isMainSense) return score >= best * LEAST_SHARE_IN_MAIN_SENSE;
    return (
      score >=
      Math.max(LEAST_SCORE[linkType === 'same' ? 'same' : 'near'], best * LEAST_SHARE_OF_BEST)
    );
  });
}

/** Keeps one spelling of each built-in word, and none of the word that was asked about. */
export function withoutRespellings(
  index: ThesaurusIndex,
  ranked: RankedNeighbour[],
  key: string,
): RankedNeighbour[] {
  const forms = index.formsOf(ranked.map((each) => each.key));
  const usual = new Map(
    forms.filter(({ kind }) => kind === 'variant').map((form) => [form.key, form.lemmaKey]),
  );
  const wordOf = (spelling: string): string =>
    (usual.get(spelling) ?? spelling).replace(/[-. ]/g, '');
  const seen = new Set([wordOf(key)]);
  return ranked.filter(
    (each) => seen.size < seen.add(wordOf(each.key)).size || !each.via.to.builtIn,
  );
}
