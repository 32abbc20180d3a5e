import { distinct } from '../common/collections.js';
import type { SenseIndex } from '../repository/indexes.js';
import { FORM_KINDS } from '../repository/types.js';
import type { DictionaryIndex } from './dictionary-index.js';
import { isInflection, readingsOf, variantsAmong, type Reading } from './readings.js';

/** A user's synonym rule for `mice` does not make it a base form, as a definition of it would. */
function withoutBareRules(index: DictionaryIndex, readings: Reading[]): Reading[] {
  const isDoubtful = ({ membership, inflections }: Reading): boolean =>
    !membership.builtIn && inflections.length === 0;
  const senses = readings.filter(isDoubtful).map(({ membership }) => membership.sense);
  const defined = new Set(index.glossesOf(distinct(senses)).map(({ sense }) => sense));
  return readings.filter((each) => !isDoubtful(each) || defined.has(each.membership.sense));
}

/** The base forms of a key, likeliest first. A known word with no other base is its own. */
export function lemmasOf(index: DictionaryIndex, key: string): string[] {
  const word = index.words([key]).get(key);
  if (!word) return [];
  const forms = index.formsOf([key]).filter(isInflection);
  const lemmas = new Map<string, string>();
  for (const { membership, inflections } of withoutBareRules(index, readingsOf(index, key))) {
    if (inflections.length === 0) lemmas.set(key, word.spellings[0]);
    else if (!lemmas.has(membership.key)) lemmas.set(membership.key, membership.term);
  }
  for (const form of forms) {
    if (!lemmas.has(form.lemmaKey)) lemmas.set(form.lemmaKey, form.lemma);
  }
  return lemmas.size > 0 ? [...lemmas.values()] : [word.spellings[0]];
}

/** The inflected forms of a key or, if it has none, those of the base forms that it inflects. */
export function inflectionsOf(index: SenseIndex, key: string): string[] {
  const forms = index.formsOf([key]).filter(isInflection);
  let paradigm = forms.filter((form) => form.lemmaKey === key);
  if (paradigm.length === 0) {
    const related = index.formsOf(distinct(forms.map((form) => form.lemmaKey)));
    paradigm = related.filter(
      (form) =>
        isInflection(form) &&
        forms.some(
          (own) => own.lemmaKey === form.lemmaKey && own.partOfSpeech === form.partOfSpeech,
        ),
    );
  }
  paradigm.sort((a, b) => FORM_KINDS.indexOf(a.kind) - FORM_KINDS.indexOf(b.kind));
  return distinct(paradigm.map((form) => form.term));
}

export function variantsOf(index: SenseIndex, key: string): string[] {
  return distinct(variantsAmong(index.formsOf([key]), key).map((variant) => variant.term));
}
