import { distinct, groupBy, sum } from '../../common/collections.js';
import { isInflection, sharePartOfSpeech, type Reading } from '../../dictionary/readings.js';
import type { Form } from '../../repository/indexes.js';
import type { PartOfSpeech } from '../../repository/types.js';
import { namesGroup } from '../../thesaurus/people-words.js';
import type { Derivation, ThesaurusIndex } from '../../thesaurus/thesaurus-index.js';
import { isMarked, isOutOfPlainUse } from '../../thesaurus/usage-labels.js';
import type { WeightedKind } from '../options.js';

/** A base form or a derivation is seldom wrong, even for a rare sense, so chances count little. */
const LEMMA_EXPONENT = 0.15;
const DERIVATION_EXPONENT = 0.3;

/** Set by reading expansions: a rarer sense than this leads to no derivation. */
const LEAST_SENSE_TO_DERIVE = 0.02;

/** A word is seldom the derivation if less of its use than this is: `liver`, one who lives. */
const LEAST_DERIVED_SHARE = 0.08;

/** A term that may stand for a key, before the options are applied. */
export interface Relative {
  key: string;
  term: string;
  kind: WeightedKind;
  /** In (0, 1]: how safely it can stand in, within its kind. */
  strength: number;
  /** A rule of the user's asks for it, or for the term that it is a form of. */
  own: boolean;
  /** It is an inflection of a term that was reached, and so matters less than that term. */
  isForm: boolean;
  /** For a synonym that is not `own`, and its forms, its place among those, from 0. Else -1. */
  rank: number;
}

/** A relative whose inflections, in these parts of speech, are relatives too. */
export interface RelatedLemma extends Relative {
  partsOfSpeech: (PartOfSpeech | null)[];
}

export function lemma(
  { key, term }: { key: string; term: string },
  kind: WeightedKind,
  strength: number,
  partsOfSpeech: RelatedLemma['partsOfSpeech'],
  own = false,
): RelatedLemma {
  strength = Math.min(1, strength);
  return { key, term, kind, strength, own, isForm: false, rank: -1, partsOfSpeech };
}

/** The lemmas of which a key may be a form. The likelier a lemma's senses, the stronger it is. */
export function lemmasAmong(
  readings: Reading[],
  forms: readonly Form[],
  key: string,
): RelatedLemma[] {
  const inflections = forms.filter(isInflection);
  const lemmas: RelatedLemma[] = [];
  for (const { lemmaKey, lemma: term, partOfSpeech } of [
    ...inflections.filter((form) => form.key === key),
    ...inflections.filter((form) => form.lemmaKey === key),
  ]) {
    if (lemmas.some((each) => each.key === lemmaKey && each.partsOfSpeech[0] === partOfSpeech))
      continue;
    const share = sum(readings, ({ membership, likelihood }) =>
      membership.key === lemmaKey && sharePartOfSpeech(membership.partOfSpeech, partOfSpeech)
        ? likelihood
        : 0,
    );
    const strength = (share || 1) ** LEMMA_EXPONENT;
    lemmas.push(lemma({ key: lemmaKey, term }, 'inflection', strength, [partOfSpeech]));
  }
  return lemmas;
}

/**
 * The derivations that mostly mean something else, or something offensive. Nouns in -er are the
 * ones that drift: a `dresser` is furniture, and a `hooker` seldom one who hooks. Words for
 * a group of people go out of date.
 */
function misleadingAmong(
  index: ThesaurusIndex,
  paths: Map<string, { from: Reading; to: Derivation }[]>,
): Set<string> {
  const doubted = [...paths.keys()].filter(
    (key) =>
      key.endsWith('er') || paths.get(key)!.some(({ from }) => namesGroup(from.membership.key)),
  );
  const senses = doubted.length === 0 ? [] : index.membershipsOf(doubted);
  const graded = senses.filter(({ builtIn, isListed }) => builtIn && !isListed);
  const misleading = new Set<string>();
  for (const [key, own] of groupBy(graded, ({ key }) => key)) {
    const main = own.reduce((a, b) => (b.weight > a.weight ? b : a));
    const reached = own.filter(({ sense }) => paths.get(key)!.some(({ to }) => to.sense === sense));
    const hasDrifted = key.endsWith('er') && (!reached.includes(main) || isMarked(main));
    if (hasDrifted || reached.every(isMarked)) misleading.add(key);
  }
  return misleading;
}

export function derivationsOf(
  index: ThesaurusIndex,
  readings: Reading[],
  listed: Reading[],
): RelatedLemma[] {
  // The everyday list knows `trainers` as a word of its own, which has nothing to do with `train`.
  const standsAlone = listed.some(({ inflections }) => inflections.length === 0);
  const likely = readings.filter(
    ({ likelihood, membership, inflections }) =>
      membership.isOwnRule ||
      (likelihood >= LEAST_SENSE_TO_DERIVE &&
        !isOutOfPlainUse(membership, readings) &&
        !(standsAlone && inflections.length > 0)),
  );
  const links = index.derivationsOf(distinct(likely.map((each) => each.membership.sense)));
  const paths = likely.flatMap((from) => {
    const { sense, key } = from.membership;
    return links
      .filter((to) => to.from === sense && (to.fromKey || key) === key && to.key !== key)
      .map((to) => ({ from, to }));
  });
  const byKey = groupBy(paths, ({ to }) => to.key);
  const misleading = misleadingAmong(index, byKey);
  const lemmas: RelatedLemma[] = [];
  for (const [key, own] of byKey) {
    const isAskedFor = own.some(({ from }) => from.membership.isOwnRule);
    const senses = new Map(own.map(({ to }) => [to.sense, to.weight]));
    if (!isAskedFor && sum(senses.values(), (weight) => weight) < LEAST_DERIVED_SHARE) continue;
    if (!isAskedFor && misleading.has(key)) continue;
    const chance = sum(distinct(own.map(({ from }) => from)), (from) => from.likelihood);
    const roles = distinct(
      own.map(({ from, to }) => to.partOfSpeech ?? from.membership.partOfSpeech),
    );
    const strength = isAskedFor ? 1 : chance ** DERIVATION_EXPONENT;
    lemmas.push(lemma(own[0].to, 'derivation', strength, roles, isAskedFor));
  }
  return lemmas.sort((a, b) => b.strength - a.strength);
}
