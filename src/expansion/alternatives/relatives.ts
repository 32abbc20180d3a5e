import { distinct, groupBy } from '../../common/collections.js';
import { together } from '../../common/steps.js';
import {
  isInflection,
  meaningsOf,
  sharePartOfSpeech,
  variantsAmong,
  type Reading,
} from '../../dictionary/readings.js';
import type { Form, SenseIndex } from '../../repository/indexes.js';
import type { Fold } from '../../text/fold.js';
import type { ThesaurusIndex } from '../../thesaurus/thesaurus-index.js';
import type { ExpansionSettings } from '../options.js';
import { derivationsOf, lemma, lemmasAmong, type RelatedLemma, type Relative } from './lemmas.js';
import type { RulePlurals } from './rule-plurals.js';
import { COMMON_ENOUGH, synonymsAmong } from './synonyms.js';

export type { Relative };

const HARDLY_USED = 6e-8;

/** What is kept of an alternative's strength in its own inflections and spellings. */
const ONE_STEP_FURTHER = 0.9;

export interface Sources {
  dictionary: SenseIndex;
  thesaurus: ThesaurusIndex;
  fold: Fold;
  /** Left out where there can be no rule of the user's. */
  plurals?: RulePlurals;
}

function formOf(of: Relative, key: string, term: string): Relative {
  const { kind, own, rank } = of;
  const strength = of.strength * (kind === 'inflection' ? 1 : ONE_STEP_FURTHER);
  return { key, term, kind, strength, own, isForm: true, rank };
}

function isFormOf({ kind, partsOfSpeech }: RelatedLemma, form: Form): boolean {
  // The comparative of a derivation is more often another word: `living`, `live`, `liver`.
  const isDegree = form.kind === 'comparative' || form.kind === 'superlative';
  return (
    isInflection(form) &&
    !(isDegree && kind === 'derivation') &&
    partsOfSpeech.some((partOfSpeech) => sharePartOfSpeech(partOfSpeech, form.partOfSpeech))
  );
}

/** The singulars in users' rules of which a key is the plural, and those rules. */
function asPluralOfRules(
  { plurals }: Sources,
  key: string,
): { singulars: RelatedLemma[]; rules: Reading[] } {
  const places = plurals?.rulesBehind(key) ?? [];
  return {
    singulars: places.map((place) => lemma(place, 'inflection', 1, ['noun'], true)),
    rules: places
      .filter(({ role }) => role !== 'target')
      .map((membership) => ({ membership, inflections: ['plural'], likelihood: 1 })),
  };
}

/** The plurals of the key, if a user's rule holds it, and of what such rules give. */
function pluralsByRule(
  { plurals, thesaurus, fold }: Sources,
  key: string,
  lemmas: RelatedLemma[],
): Relative[] {
  if (!plurals) return [];
  const place = thesaurus.membershipsOf([key]).find(({ isOwnRule }) => isOwnRule);
  const nouns = [
    ...(place ? [lemma(place, 'inflection', 1, [place.partOfSpeech], true)] : []),
    ...lemmas.filter(({ own, kind }) => own && kind === 'synonym'),
  ].filter(({ partsOfSpeech }) => partsOfSpeech.some((role) => sharePartOfSpeech(role, 'noun')));
  const terms = together(nouns, ({ term }) => plurals.of(term));
  return nouns.flatMap((noun, at) =>
    terms[at]
      .map((term) => formOf(noun, fold(term), term))
      .filter((plural) => !thesaurus.isBlockedPair(key, plural.key)),
  );
}

/** All that may stand for a key. A term may come more than once, and the key itself may be among them. */
export function relativesOf(
  sources: Sources,
  key: string,
  { weights, synonyms: mostSynonyms, leastStrength }: ExpansionSettings,
): Relative[] {
  const { dictionary, thesaurus } = sources;
  const ownForms = dictionary.formsOf([key]);
  const meanings = meaningsOf(thesaurus, key);
  const { singulars, rules } = asPluralOfRules(sources, key);
  const { readings } = meanings;
  const listed = meanings.listed.filter(({ membership }) => !membership.headsFirstSynonyms);
  const derivations = weights.derivation > 0 ? derivationsOf(thesaurus, readings, listed) : [];
  const synonyms =
    weights.synonym > 0
      ? synonymsAmong(thesaurus, key, [...readings, ...rules], listed, leastStrength)
      : [];
  const lemmas = [
    ...lemmasAmong(readings, ownForms, key),
    ...singulars,
    ...derivations,
    ...synonyms,
  ].filter(({ own, strength, rank }) => own || (strength >= leastStrength && rank < mostSynonyms));
  const lemmaForms = dictionary.formsOf(distinct(lemmas.map((each) => each.key)));
  const forms = groupBy(lemmaForms, (form) => form.lemmaKey);

  const all: Relative[] = variantsAmong(ownForms, key).map((each) => lemma(each, 'variant', 1, []));
  for (const each of lemmas) {
    all.push(each);
    for (const form of forms.get(each.key) ?? []) {
      if (isFormOf(each, form)) all.push(formOf(each, form.key, form.term));
    }
  }
  if (sources.plurals) for (const plural of pluralsByRule(sources, key, lemmas)) all.push(plural);

  // Inflections can have other spellings only if their lemma has, so most keys skip this look-up.
  const isRespelt = lemmas.some(
    ({ kind, key }) => kind === 'inflection' && variantsAmong(lemmaForms, key).length > 0,
  );
  const inflections = isRespelt ? all.filter(({ kind }) => kind === 'inflection') : [];
  const spellings = isRespelt
    ? dictionary.formsOf(distinct(inflections.map((each) => each.key)))
    : [];
  for (const relative of inflections) {
    for (const variant of variantsAmong(spellings, relative.key))
      all.push({ ...relative, ...variant, strength: relative.strength * ONE_STEP_FURTHER });
  }

  const words = dictionary.words(distinct([key, ...all.map((relative) => relative.key)]));
  const word = words.get(key);
  const isCommon = (word?.frequency ?? 0) > COMMON_ENOUGH;
  return all.filter((relative) => {
    const other = relative.own || relative.key === key ? undefined : words.get(relative.key);
    if (!other) return true;
    if (other.offensive && (!word?.offensive || relative.kind === 'synonym')) return false;
    // Beside `cat` or `woman`, `catted` and `womanliest` only take up room.
    return !(isCommon && other.frequency < HARDLY_USED && !relative.key.includes(' '));
  });
}
