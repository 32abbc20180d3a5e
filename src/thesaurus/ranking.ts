import { distinct, groupBy, sum } from '../common/collections.js';
import type { Word } from '../repository/indexes.js';
import type { Membership } from '../repository/memberships.js';
import type { Neighbour, LinkType } from './neighbours.js';
import { plainness } from './usage-labels.js';
import type { ThesaurusIndex } from './thesaurus-index.js';

export interface RankedNeighbour {
  key: string;
  term: string;
  score: number;
  /** The strongest of the paths that lead to it. */
  via: Neighbour;
}

/** How much each type of link counts. Types that are left out are not followed. */
export type LinkWeights = Partial<Record<LinkType, number>>;

/** The frequency from which a word is as familiar as can be. */
const EVERYDAY_FREQUENCY = 1e-4;
const FAMILIARITY_EXPONENT = 0.5;

/** Sense counts come from a small corpus, so these soften what they say of each word. */
const OWN_SENSE_EXPONENT = 0.7;
const TARGET_SENSE_EXPONENT = 0.4;

/** The discount for a word that the sense-tagged corpus never shows in the sense. */
const UNCOUNTED = 0.7;

/** Each of a word's first synonyms scores this share of the one before. */
const NEXT_PLACE = 0.95;

/** The discount for a phrase as a synonym of one word, since people expect one word. */
const PHRASE_DISCOUNT = 0.4;

/** Built-in terms stay this far below the weakest of the user's own. */
const BUILT_IN_DISCOUNT = 0.9;

function familiarity(word: Word | undefined): number {
  return Math.min(1, (word?.frequency ?? 1e-9) / EVERYDAY_FREQUENCY) ** FAMILIARITY_EXPONENT;
}

/** How well a member stands for its sense: it is likely to mean that, and people know it. */
export function fitnessForSense(member: Membership, word: Word | undefined): number {
  return member.weight ** TARGET_SENSE_EXPONENT * familiarity(word) * plainness(member);
}

export function isOffensive(member: Membership, word: Word | undefined): boolean {
  return member.offensive || (member.builtIn && word?.offensive === true);
}

/** A good answer shares a sense that is likely for both words, and is a word that people know. */
function builtInScore(paths: Neighbour[], linkTypes: LinkWeights, word: Word | undefined): number {
  const listed = paths.find(({ from }) => from.membership.headsFirstSynonyms);
  const guessed = guessedScore(
    paths.filter((path) => path !== listed),
    linkTypes,
    word,
  );
  if (!listed) return guessed;
  return Math.max(
    guessed,
    Math.sqrt(listed.from.likelihood) * NEXT_PLACE ** (listed.to.position - 1),
  );
}

/**
 * Adds up the strengths of the paths to a word, and weighs the sum by how familiar the word is.
 *
 * `physician` has one sense, which is 0.889 of the uses of `doc`. There `doc` is informal and was
 * never counted, so the path's strength is 0.889 ** 0.4 × 0.6 × 0.7 = 0.40. At 19 uses in a million
 * words, its familiarity is 0.44. It scores sqrt(tanh(0.40 × 0.44)) = 0.42.
 */
function guessedScore(paths: Neighbour[], linkTypes: LinkWeights, word: Word | undefined): number {
  if (paths.length === 0) return 0;
  const shared = sum(paths, (path) => strengthOf(path, linkTypes));
  const { from, to } = paths[0];
  const isLonger = to.key.includes(' ') && !from.membership.key.includes(' ');
  // Tanh keeps the order of sums that pass 1.
  return Math.sqrt(Math.tanh(shared * familiarity(word) * (isLonger ? PHRASE_DISCOUNT : 1)));
}

function strengthOf({ from, linkType, to }: Neighbour, linkTypes: LinkWeights): number {
  // The user's weights are boosts, to be passed on as written.
  if (!to.builtIn) return linkTypes[linkType]! * from.membership.weight * to.weight;
  // The broader word for a rare sense is no help: a `mouse` is seldom a `person`.
  const sense = linkType === 'broader' ? from.likelihood : from.likelihood ** OWN_SENSE_EXPONENT;
  const doubt = to.count === 0 && !to.isRule ? UNCOUNTED : 1;
  return linkTypes[linkType]! * sense * to.weight ** TARGET_SENSE_EXPONENT * plainness(to) * doubt;
}

/**
 * Merges the paths that lead to each term, best term first. The user's own come before the rest.
 */
export function rankNeighbours(
  index: ThesaurusIndex,
  neighbours: Neighbour[],
  linkTypes: LinkWeights,
  includeOffensive: boolean,
): RankedNeighbour[] {
  const words = index.words(distinct(neighbours.map(({ to }) => to.key)));
  const own: RankedNeighbour[] = [];
  const builtIn: RankedNeighbour[] = [];
  for (const [key, allPaths] of groupBy(neighbours, ({ to }) => to.key)) {
    const word = words.get(key);
    const ownPaths = allPaths.filter(({ to }) => !to.builtIn);
    const paths = (ownPaths.length > 0 ? ownPaths : allPaths).filter(
      ({ to }) => includeOffensive || !isOffensive(to, word),
    );
    if (paths.length === 0) continue;
    const via = paths.reduce((a, b) =>
      strengthOf(b, linkTypes) > strengthOf(a, linkTypes) ? b : a,
    );
    const { term } = via.to;
    if (ownPaths.length > 0) own.push({ key, term, via, score: strengthOf(via, linkTypes) });
    else builtIn.push({ key, term, via, score: builtInScore(paths, linkTypes, word) });
  }

  // The sort is stable, so ties keep the order in which the source lists them.
  for (const terms of [own, builtIn]) terms.sort((a, b) => b.score - a.score);
  const ceiling = own.length > 0 ? own[own.length - 1].score * BUILT_IN_DISCOUNT : 1;
  for (const ranked of builtIn) ranked.score *= ceiling;
  return [...own, ...builtIn];
}
