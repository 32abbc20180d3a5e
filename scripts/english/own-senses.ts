import { groupBy, sum } from '../../src/common/collections.js';
import { FORM_SHARE } from '../../src/dictionary/readings.js';
import type { Member, SenseRecord } from '../../src/readers/records.js';
import type { OwnSense } from './definitions.js';
import type { InflectionTable } from './inflections/table.js';
import type { WordNet } from './wordnet.js';

/** WordNet's senses of a word weigh 1 together. A further one of ours comes after its usual ones. */
const FURTHER_SENSE = 0.05;

/** Each of a word's main senses weighs this share of the one before. */
const MAIN_STEP = 0.9;

/** The share of a synonym's uses that have our sense is unknown, so it is taken to be a minor one. */
const SYNONYM_WEIGHT = 0.1;

/** These have no forms: `canned` and `willing` belong to other senses. */
const MODALS = new Set([
  'can',
  'could',
  'may',
  'might',
  'must',
  'shall',
  'should',
  'will',
  'would',
]);

export function isModal({ term, partOfSpeech }: OwnSense): boolean {
  return partOfSpeech === 'verb' && MODALS.has(term);
}

/** The weights of one word's senses, the main ones being first. */
function weightsOf(senses: OwnSense[], isInWordNet: boolean): number[] {
  const shares = senses.map((_, at) => 1 / (at + 1));
  if (!isInWordNet) return shares.map((share) => share / sum(shares, (each) => each));
  return senses.map(({ isFirst }, at) => (isFirst ? 1 : FURTHER_SENSE) * MAIN_STEP ** at);
}

export function ownSenseRecords(
  senses: OwnSense[],
  wordNet: WordNet,
  inflections: InflectionTable,
): SenseRecord[] {
  const formsByTerm = groupBy(inflections.records(), ({ term }) => term);
  // No corpus has counted these. This is the least that puts `streaming` before a form of `stream`.
  const mainCountOf = (key: string): number => {
    const bases = (formsByTerm.get(key) ?? []).map(
      ({ lemma }) => wordNet.tagCounts.get(lemma) ?? 0,
    );
    return Math.max(1, Math.ceil(FORM_SHARE * Math.max(0, ...bases)));
  };

  return [...groupBy(senses, ({ term }) => term.toLowerCase())].flatMap(([key, own]) => {
    own.sort((a, b) => Number(b.isFirst) - Number(a.isFirst));
    const weights = weightsOf(own, wordNet.headwords.has(key));
    return own.map((sense, at): SenseRecord => {
      const { term, partOfSpeech, definition, example, labels, synonyms, isFirst } = sense;
      const headword: Member = { term, weight: Number(weights[at].toPrecision(3)) };
      if (isFirst) headword.count = mainCountOf(key);
      if (isModal(sense)) headword.role = 'head';
      // The labels are the headword's: `yep` is informal, and its synonym `yes` is not.
      if (labels.length > 0) headword.labels = labels;
      // As targets, the synonyms do not gain this sense themselves.
      const targets = synonyms.map((synonym): Member => ({
        term: synonym,
        role: 'target',
        weight: SYNONYM_WEIGHT,
      }));
      return {
        type: 'sense',
        rule: false,
        partOfSpeech,
        definition,
        examples: example ? [example] : [],
        members: [headword, ...targets],
      };
    });
  });
}
