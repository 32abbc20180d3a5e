import { distinct, groupBy, sum } from '../../common/collections.js';
import type { Reading } from '../../dictionary/readings.js';
import type { Words } from '../../repository/indexes.js';
import type { Membership } from '../../repository/memberships.js';
import { neighboursOf, type Neighbour } from '../../thesaurus/neighbours.js';
import { isSynonymOf } from '../../thesaurus/related-terms.js';
import type { ThesaurusIndex } from '../../thesaurus/thesaurus-index.js';
import { isMarked, isOutOfPlainUse } from '../../thesaurus/usage-labels.js';
import { MAX_SYNONYMS } from '../options.js';
import { lemma, type RelatedLemma } from './lemmas.js';

/*
 * The discounts below were set by reading the expansions of common shopping, health and computing
 * terms.
 */

/** A sense with a smaller chance than this gives no synonym, and its members are not fetched. */
const LEAST_CHANCE = 0.15;

/**
 * The discount for a sense that the sense-tagged corpus never shows, even if it is the only one.
 */
const UNCOUNTED = 0.5;

/** An uncounted sense with more members than this is mostly a collection of nicknames. */
const PLAIN_SIZE = 3;

/** A word this common should appear in the sense counts. If not, its usual sense is missing. */
const SURELY_COUNTED = 1e-5;

/** A searcher who types `cache` or `ring` nearly always means the noun. */
const VERB_BESIDE_NOUN = 0.3;

/** The discount for a WordNet synonym of a word that the built-in synonym list already covers. */
const BESIDE_LISTED = 0.4;

/** Among synonyms, frequency counts this much, and no more once a word is this common. */
const USE_EXPONENT = 0.15;
export const COMMON_ENOUGH = 1e-5;

/** Nobody has counted what `GB` mostly stands for, so the order of its senses says nothing. */
function isAmbiguousInitials({ builtIn, term, count, weight }: Membership): boolean {
  return builtIn && count === 0 && weight < 1 && /^\p{Lu}\p{L}?$|^\p{Lu}+$/u.test(term);
}

/** The readings that are likely enough, each with the chance that a searcher means it. */
function likelyGuesses(readings: Reading[], listed: Reading[], words: Words): Reading[] {
  const mayBeNoun = readings.some(
    ({ membership, likelihood }) => membership.partOfSpeech === 'noun' && likelihood >= 0.1,
  );
  const likely: Reading[] = [];
  for (const { membership, inflections, likelihood } of readings) {
    if (membership.isRule || likelihood < LEAST_CHANCE) continue;
    if (isOutOfPlainUse(membership, readings) || isAmbiguousInitials(membership)) continue;
    let chance = likelihood;
    if (membership.count === 0) {
      // The weights of a word that is only known as slang add up to less than 1.
      chance = Math.min(chance, membership.weight);
      const frequency = membership.builtIn ? (words.get(membership.key)?.frequency ?? 0) : 0;
      if (frequency > SURELY_COUNTED) chance *= Math.sqrt(SURELY_COUNTED / frequency);
    }
    if (mayBeNoun && membership.partOfSpeech === 'verb') chance *= VERB_BESIDE_NOUN;
    if (listed.length > 0 && membership.builtIn) chance *= BESIDE_LISTED;
    if (chance >= LEAST_CHANCE) likely.push({ membership, inflections, likelihood: chance });
  }
  return likely;
}

/** A match on a synonym is only good if both words are likely to have the sense that they share. */
function sharedSenseChance({ from, to }: Neighbour, size: number): number {
  const confidenceOf = ({ count, role }: Membership): number =>
    count > 0 || role === 'target' ? 1 : UNCOUNTED * Math.min(1, PLAIN_SIZE / size) ** 2;
  return from.likelihood * to.weight * confidenceOf(from.membership) * confidenceOf(to);
}

/**
 * Synonyms from the user's rules as written, then from the built-in synonym list, then the best
 * guesses from senses. A guess's strength is the square root of the chance that both words are used
 * in the sense that they share.
 */
export function synonymsAmong(
  index: ThesaurusIndex,
  key: string,
  readings: Reading[],
  listed: Reading[],
  leastStrength: number,
): RelatedLemma[] {
  const ownWords = index.words(distinct(readings.map(({ membership }) => membership.key)));
  const followed = [
    ...readings.filter(({ membership }) => membership.isRule),
    ...listed,
    ...likelyGuesses(readings, listed, ownWords),
  ];
  if (followed.length === 0) return [];
  const all = neighboursOf(index, followed, ['same']);
  const byReading = groupBy(all, ({ from }) => from);
  const sizeOf = ({ from }: Neighbour): number =>
    from.membership.role === 'head' ? 1 : 1 + byReading.get(from)!.length;
  const neighbours = all.filter(isSynonymOf(index, key, readings));
  const byKey = groupBy(
    neighbours.filter(
      ({ to }) => !to.offensive && !to.onlyExplains && (to.isRule || !isMarked(to)),
    ),
    ({ to }) => to.key,
  );
  const words = index.words([...byKey.keys()]);

  const own: RelatedLemma[] = [];
  const others: { found: RelatedLemma; priority: number }[] = [];
  for (const [other, paths] of byKey) {
    const roles = distinct(paths.map(({ to }) => to.partOfSpeech));
    const boosts = paths.filter(({ to }) => to.isOwnRule).map(({ to }) => to.weight);
    if (boosts.length > 0) {
      own.push(lemma(paths[0].to, 'synonym', Math.max(...boosts), roles, true));
      continue;
    }
    const listedPath = paths.find(({ to }) => to.isRule);
    const chance =
      listedPath?.from.likelihood ?? sum(paths, (path) => sharedSenseChance(path, sizeOf(path)));
    const found = lemma(paths[0].to, 'synonym', Math.sqrt(chance), roles);
    if (found.strength < leastStrength) continue;
    const word = words.get(other);
    if (word?.offensive) continue;
    // Only a few synonyms are kept, so prefer those that documents often use.
    const use = listedPath ? 1 : Math.min(word?.frequency ?? 0, COMMON_ENOUGH) ** USE_EXPONENT;
    others.push({ found, priority: found.strength * use });
  }
  const best = others.sort((a, b) => b.priority - a.priority).slice(0, MAX_SYNONYMS);
  best.forEach(({ found }, rank) => (found.rank = rank));
  return [...own.sort((a, b) => b.strength - a.strength), ...best.map(({ found }) => found)];
}
