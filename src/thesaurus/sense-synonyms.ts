import { distinct, groupBy } from '../common/collections.js';
import type { Membership } from '../repository/memberships.js';
import { isMarked } from './usage-labels.js';
import { fitnessForSense, isOffensive } from './ranking.js';
import type { MemberIndex } from './thesaurus-index.js';

/** For each headword, the other terms of its sense, best first. The user's keep their order. */
export function synonymsInSenses(
  index: MemberIndex,
  headwords: Membership[],
  includeOffensive: boolean,
): string[][] {
  const members = index.membersOf(distinct(headwords.map(({ sense }) => sense)));
  const keys = distinct(headwords.map(({ key }) => key));
  const words = index.words(distinct(members.map(({ key }) => key)));
  const variants = index.formsOf(keys).filter(({ kind }) => kind === 'variant');
  const bySense = groupBy(members, ({ sense }) => sense);
  return headwords.map((headword) => {
    const { key, sense, builtIn } = headword;
    if (builtIn && !includeOffensive && isOffensive(headword, words.get(key))) return [];
    const spellings = variants
      .filter((form) => builtIn && (form.key === key || form.lemmaKey === key))
      .flatMap((form) => [form.key, form.lemmaKey]);
    const others = (bySense.get(sense) ?? []).filter(
      (other) =>
        other.role !== 'head' &&
        other.key !== key &&
        !spellings.includes(other.key) &&
        !index.isBlockedPair(key, other.key) &&
        (includeOffensive ||
          (!isOffensive(other, words.get(other.key)) && !(other.builtIn && isMarked(other)))),
    );
    const merit = (other: Membership): number =>
      builtIn ? fitnessForSense(other, words.get(other.key)) : other.weight;
    return distinct(others.sort((a, b) => merit(b) - merit(a)).map(({ term }) => term));
  });
}
