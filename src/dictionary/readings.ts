import { distinct, groupBy, sum } from '../common/collections.js';
import type { Form, SenseIndex } from '../repository/indexes.js';
import type { Membership } from '../repository/memberships.js';
import type { FormKind, PartOfSpeech } from '../repository/types.js';

/** A sense that a term can have: its own, or that of a lemma of which it is a form. */
export interface Reading {
  membership: Membership;
  /** How the term is inflected from the membership's term. Empty for the term's own senses. */
  inflections: FormKind[];
  /** The chance that a use of the term means this. Over a term's readings it sums to 1. */
  likelihood: number;
}

/**
 * The share of a lemma's uses credited to one of its forms. It puts `see` before the tool for
 * `saw`, and leaves spectacles before `glass` for `glasses`.
 */
export const FORM_SHARE = 0.1;

/**
 * A form that is mostly a word of its own, as `glasses` is, does not get the built-in synonym sets
 * of its base form.
 */
const LEAST_LISTED_SHARE = 0.3;

export function isInflection(form: Form): boolean {
  return form.kind !== 'variant' && form.key !== form.lemmaKey;
}

/** The other spellings of a key, from the forms that mention it. */
export function variantsAmong(
  forms: readonly Form[],
  key: string,
): { key: string; term: string }[] {
  const variants: { key: string; term: string }[] = [];
  for (const form of forms) {
    if (form.kind !== 'variant') continue;
    if (form.key === key) variants.push({ key: form.lemmaKey, term: form.lemma });
    else if (form.lemmaKey === key) variants.push({ key: form.key, term: form.term });
  }
  return variants;
}

export function sharePartOfSpeech(a?: PartOfSpeech | null, b?: PartOfSpeech | null): boolean {
  return !a || !b || a === b;
}

/** `jobs` is a form of `job`, not of `Job`. */
function sensesInflected(form: Form, memberships: Membership[]): Membership[] {
  const fitting = memberships.filter(
    (each) => each.takesEndings && sharePartOfSpeech(each.partOfSpeech, form.partOfSpeech),
  );
  const sameSpelling = fitting.filter((each) => each.term === form.lemma);
  return sameSpelling.length > 0
    ? [...sameSpelling, ...fitting.filter((each) => !each.builtIn)]
    : fitting;
}

/** A lemma's senses, each with the number of uses that it is estimated to have. */
function usesOf(memberships: Membership[]): Map<Membership, number> {
  const uses = 1 + sum(memberships, (each) => each.count);
  return new Map(memberships.map((each) => [each, uses * each.weight]));
}

/** If two built-in sources each give a word one sense, the later source has its modern meaning. */
function newerFirst(a: Membership, b: Membership): number {
  const areRivals = a.key === b.key && [a, b].every((each) => each.builtIn && each.weight === 1);
  return areRivals ? b.sense - a.sense : 0;
}

export interface TermMeanings {
  readings: Reading[];
  /**
   * The term's sets in the built-in synonym list, `data/lists/synonyms.txt`. They say what may
   * stand for a word, not what it means.
   */
  listed: Reading[];
}

function hasSameSenses(own: Membership[], others: Membership[] = []): boolean {
  return own.every(({ sense }) => others.some((other) => other.sense === sense));
}

/**
 * A set applies in full to its own terms. To an inflected form, it applies with the chance that the
 * form is used as that term.
 */
function listedReadings(sets: Membership[], bases: Form[], readings: Reading[]): Reading[] {
  return sets.flatMap((membership): Reading[] => {
    const forms = bases.filter((form) => form.lemmaKey === membership.key);
    if (forms.length === 0) return [{ membership, inflections: [], likelihood: 1 }];
    const inflections = forms
      .filter((form) => sharePartOfSpeech(form.partOfSpeech, membership.partOfSpeech))
      .map((form) => form.kind);
    const share = sum(readings, (each) =>
      each.membership.key === membership.key ? each.likelihood : 0,
    );
    const likelihood = readings.length === 0 ? 1 : share;
    return inflections.length > 0 && likelihood >= LEAST_LISTED_SHARE
      ? [{ membership, inflections, likelihood }]
      : [];
  });
}

/** Every sense of a key and of its base forms, commonest first. */
export function readingsOf(index: SenseIndex, key: string, partOfSpeech?: PartOfSpeech): Reading[] {
  return meaningsOf(index, key, partOfSpeech).readings;
}

/**
 * Finds the senses of a key and of its base forms, and shares a probability of 1 among them by
 * their estimated uses.
 *
 * `geese` has no sense of its own. It takes the three noun senses of `goose`, whose weights are
 * 0.6, 0.075 and 0.05, so its readings have the likelihoods 0.83, 0.10 and 0.07.
 */
export function meaningsOf(
  index: SenseIndex,
  key: string,
  partOfSpeech?: PartOfSpeech,
): TermMeanings {
  const forms = index.formsOf([key]);
  const bases = forms.filter((form) => form.key === key && isInflection(form));
  const variants = variantsAmong(forms, key).map((variant) => variant.key);
  const keys = distinct([key, ...bases.map((form) => form.lemmaKey), ...variants]);
  const memberships = index.membershipsOf(keys).filter((each) => each.role !== 'target');
  const byKey = groupBy(
    memberships.filter((each) => !each.isListed),
    (each) => each.key,
  );

  const readings = new Map<Membership, Reading>();
  // A spelling with no senses of its own has those of its other spelling.
  const own = byKey.get(key) ?? variants.flatMap((variant) => byKey.get(variant) ?? []);
  for (const [membership, uses] of usesOf(own)) {
    readings.set(membership, { membership, inflections: [], likelihood: uses });
  }
  for (const form of bases) {
    const uses = usesOf(byKey.get(form.lemmaKey) ?? []);
    for (const membership of sensesInflected(form, [...uses.keys()])) {
      const likelihood = FORM_SHARE * uses.get(membership)!;
      const reading = readings.get(membership) ?? { membership, inflections: [], likelihood };
      reading.inflections = distinct([...reading.inflections, form.kind]);
      readings.set(membership, reading);
    }
  }

  const wanted = [...readings.values()].filter((reading) =>
    sharePartOfSpeech(reading.membership.partOfSpeech, partOfSpeech),
  );
  const total = sum(wanted, (reading) => reading.likelihood);
  for (const reading of wanted) reading.likelihood /= total;
  wanted.sort((a, b) => b.likelihood - a.likelihood || newerFirst(a.membership, b.membership));
  // `check` is a spelling of `cheque` only at times, so it does not borrow that word's sets.
  const sets = memberships.filter(
    (each) =>
      each.isListed &&
      sharePartOfSpeech(each.partOfSpeech, partOfSpeech) &&
      (!variants.includes(each.key) || hasSameSenses(own, byKey.get(each.key))),
  );
  return { readings: wanted, listed: listedReadings(sets, bases, wanted) };
}
