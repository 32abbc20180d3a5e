import { distinct, groupBy, sum } from '../collections.js';
import {
  isInflection,
  readingsOf,
  sharePartOfSpeech,
  variantsAmong,
  type Reading,
} from '../dictionary/readings.js';
import type { Form, SenseIndex } from '../indexes.js';
import { neighboursOf, type Neighbour } from '../thesaurus/neighbours.js';
import { isSynonymOf } from '../thesaurus/related-terms.js';
import type { ThesaurusIndex } from '../thesaurus/thesaurus-index.js';
import type { PartOfSpeech } from '../types.js';
import { MAX_SYNONYMS, type WeightedKind } from './options.js';

/** A base form or a derivation is seldom wrong, even for a rare sense, so chances count little. */
const LEMMA_EXPONENT = 0.15;
const DERIVATION_EXPONENT = 0.3;

/** Among synonyms, frequency counts this much, and no more once a word is this common. */
const USE_EXPONENT = 0.15;
const COMMON_ENOUGH = 1e-5;

const HARDLY_USED = 6e-8;

/** What is kept of an alternative's strength in its own inflections and spellings. */
const ONE_STEP_FURTHER = 0.9;

/** A term that may stand for a key, before any option has had its say. */
export interface Relative {
  key: string;
  term: string;
  kind: WeightedKind;
  /** In (0, 1]: how safely it can stand in, within its kind. */
  strength: number;
  /** A rule of the user's asks for it, or for the term that it is a form of. */
  own: boolean;
  /** It is an inflection of a term that was reached, and so matters less than that term. */
  isForm?: boolean;
  /** For a synonym that is not `own`, and its forms, its place among those, from 0. */
  rank?: number;
}

interface Lemma extends Relative {
  partsOfSpeech: (PartOfSpeech | null)[];
}

/** The lemmas that a key may be, each as sure as its senses are likely. */
function lemmasAmong(readings: Reading[], forms: Form[], key: string): Lemma[] {
  const bases = forms.filter((form) => form.key === key && isInflection(form));
  const shareOf = (lemmaKey: string, partOfSpeech: PartOfSpeech | null): number => {
    const own = readings.filter(
      ({ membership }) =>
        membership.key === lemmaKey && sharePartOfSpeech(membership.partOfSpeech, partOfSpeech),
    );
    return own.length === 0 ? 1 : sum(own, (reading) => reading.likelihood) ** LEMMA_EXPONENT;
  };
  const own = forms.filter((form) => form.lemmaKey === key && isInflection(form));
  return [...bases, ...own].map(({ lemmaKey, lemma, partOfSpeech }) => ({
    key: lemmaKey,
    term: lemma,
    kind: 'inflection',
    strength: Math.min(1, shareOf(lemmaKey, partOfSpeech)),
    own: false,
    partsOfSpeech: [partOfSpeech],
  }));
}

function isRule({ from }: Neighbour): boolean {
  return from.membership.isRule;
}

/** Merges the ways to each term. A user's boost is taken as written. */
function lemmasReached(
  neighbours: Neighbour[],
  kind: WeightedKind,
  strengthOf: (ways: Neighbour[]) => number,
): Lemma[] {
  const lemmas = Array.from(
    groupBy(neighbours, ({ to }) => to.key),
    ([key, ways]): Lemma => {
      const boosts = ways.filter(isRule).map(({ to }) => to.weight);
      return {
        key,
        term: ways[0].to.term,
        kind,
        strength: Math.min(1, boosts.length > 0 ? Math.max(...boosts) : strengthOf(ways)),
        own: boosts.length > 0,
        partsOfSpeech: distinct(ways.map(({ to }) => to.partOfSpeech)),
      };
    },
  );
  return lemmas.sort((a, b) => b.strength - a.strength);
}

/** A match on a synonym is only good if both words are likely to have the sense that they share. */
function twoWayChance(ways: Neighbour[]): number {
  return sum(ways, ({ from, to }) => from.likelihood * to.weight);
}

async function derivationsOf(index: ThesaurusIndex, readings: Reading[]): Promise<Lemma[]> {
  const strengthOf = (ways: Neighbour[]): number =>
    sum(distinct(ways.map(({ from }) => from)), (from) => from.likelihood) ** DERIVATION_EXPONENT;
  return lemmasReached(await neighboursOf(index, readings, ['derived']), 'derivation', strengthOf);
}

async function synonymsAmong(
  index: ThesaurusIndex,
  readings: Reading[],
  key: string,
): Promise<Lemma[]> {
  const neighbours = (await neighboursOf(index, readings, ['same'])).filter(
    await isSynonymOf(index, key, readings),
  );
  const words = await index.words(distinct(neighbours.map(({ to }) => to.key)));
  const frequencyOf = (other: string): number => words.get(other)?.frequency ?? 0;
  const fit = neighbours.filter(
    (way) => !way.to.offensive && (isRule(way) || !words.get(way.to.key)?.offensive),
  );
  const lemmas = lemmasReached(fit, 'synonym', (ways) => Math.sqrt(twoWayChance(ways)));
  // Of the safe synonyms, those that documents really use are worth the few places.
  const worth = (lemma: Lemma): number =>
    lemma.strength * Math.min(frequencyOf(lemma.key), COMMON_ENOUGH) ** USE_EXPONENT;
  const guessed = lemmas.filter(({ own }) => !own).sort((a, b) => worth(b) - worth(a));
  return [
    ...lemmas.filter(({ own }) => own),
    ...guessed.slice(0, MAX_SYNONYMS).map((lemma, rank) => ({ ...lemma, rank })),
  ];
}

function withForms(lemma: Lemma, forms: Form[]): Relative[] {
  const strength = lemma.strength * (lemma.kind === 'inflection' ? 1 : ONE_STEP_FURTHER);
  const inflections = forms.filter(
    (form) =>
      isInflection(form) &&
      lemma.partsOfSpeech.some((partOfSpeech) =>
        sharePartOfSpeech(partOfSpeech, form.partOfSpeech),
      ),
  );
  return [
    lemma,
    ...inflections.map(({ key, term }) => ({ ...lemma, key, term, strength, isForm: true })),
  ];
}

/** All that may stand for a key. A term may come more than once, and the key itself may be among them. */
export async function relativesOf(
  dictionary: SenseIndex,
  thesaurus: ThesaurusIndex,
  key: string,
): Promise<Relative[]> {
  const [ownForms, readings] = await Promise.all([
    dictionary.formsOf([key]),
    readingsOf(thesaurus, key),
  ]);
  const [derivations, synonyms] = await Promise.all([
    derivationsOf(thesaurus, readings),
    synonymsAmong(thesaurus, readings, key),
  ]);
  const lemmas = [...lemmasAmong(readings, ownForms, key), ...derivations, ...synonyms];
  const forms = groupBy(
    await dictionary.formsOf(distinct(lemmas.map((lemma) => lemma.key))),
    (form) => form.lemmaKey,
  );
  const relatives = lemmas.flatMap((lemma) => withForms(lemma, forms.get(lemma.key) ?? []));

  const inflections = relatives.filter(({ kind }) => kind === 'inflection');
  const spellings = await dictionary.formsOf(distinct(inflections.map((relative) => relative.key)));
  const all: Relative[] = [
    ...variantsAmong(ownForms, key).map((variant): Relative => ({
      ...variant,
      kind: 'variant',
      strength: 1,
      own: false,
    })),
    ...relatives,
    ...inflections.flatMap((relative) =>
      variantsAmong(spellings, relative.key).map((variant) => ({
        ...relative,
        ...variant,
        strength: relative.strength * ONE_STEP_FURTHER,
      })),
    ),
  ];
  const words = await dictionary.words(distinct([key, ...all.map((relative) => relative.key)]));
  const word = words.get(key);
  const isCommon = (word?.frequency ?? 0) > COMMON_ENOUGH;
  return all.filter((relative) => {
    const other = words.get(relative.key);
    if (relative.own || !other) return true;
    if (other.offensive && (!word?.offensive || relative.kind === 'synonym')) return false;
    // Beside `cat` or `woman`, `catted` and `womanliest` only take up room.
    return !(isCommon && other.frequency < HARDLY_USED && !relative.key.includes(' '));
  });
}
