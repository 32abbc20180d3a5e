import type { FormKind, PartOfSpeech, StoredRelation } from '../../repository/types.js';
import type { UsageLabel } from '../../repository/usage-labels.js';
import { hasTag, textOf, textsOf, type Fields } from './fields.js';

export const OFFENSIVE = /^(vulgar|offensive|slur|derogatory)$/;
export const OUT_OF_USE = /^(obsolete|archaic|rare|dated)$/;
export const SHORTENED = /^(abbreviation|initialism|acronym|clipping|ellipsis)$/;

const USAGE: [RegExp, UsageLabel][] = [
  [/^(informal|colloquial)$/, 'informal'],
  [/^slang$/, 'slang'],
  [/^(obsolete|archaic|dated)$/, 'dated'],
  [/^(UK|British)$/, 'UK'],
  [/^US$/, 'US'],
];

/** The `labels` of a member, if its tags give any. */
export function labelled(fields: Fields): { labels?: UsageLabel[] } {
  const labels = USAGE.filter(([tag]) => hasTag(fields, tag)).map(([, label]) => label);
  return labels.length > 0 ? { labels } : {};
}

/** A word of its own, though Wiktionary files it as a form. */
export const DERIVED = /^(agent|diminutive|augmentative|noun-from-verb|relational|abstract-noun)$/;

/** What an inflection table holds beside forms, and forms that a speller should not accept. */
export const NOT_A_FORM =
  /^(table-tags|inflection-template|class|classifier|counter|auxiliary|canonical|romanization|transliteration|multiword-construction|error-.*|misspelling|nonstandard|proscribed|obsolete|dialectal|pronunciation-spelling)$/;

export const LINK_FIELDS: [field: string, relation: StoredRelation][] = [
  ['antonyms', 'antonym'],
  ['hypernyms', 'broader'],
  ['hyponyms', 'narrower'],
  ['troponyms', 'narrower'],
  ['meronyms', 'part'],
  ['holonyms', 'whole'],
  ['derived', 'derived'],
];

const PART_OF_SPEECH_OF = new Map<string, PartOfSpeech>([
  ['noun', 'noun'],
  ['name', 'noun'],
  ['verb', 'verb'],
  ['adj', 'adjective'],
  ['adv', 'adverb'],
  ['pron', 'pronoun'],
  ['prep', 'preposition'],
  ['postp', 'preposition'],
  ['conj', 'conjunction'],
  ['intj', 'interjection'],
  ['article', 'article'],
  ['det', 'determiner'],
  ['particle', 'particle'],
  ['num', 'numeral'],
  ['symbol', 'symbol'],
  ['character', 'symbol'],
  ['punct', 'symbol'],
]);

export function partOfSpeechOf({ pos }: Fields): PartOfSpeech | undefined {
  return textOf(pos) ? (PART_OF_SPEECH_OF.get(textOf(pos)) ?? 'other') : undefined;
}

export function isMisspelling(sense: Fields): boolean {
  const [gloss = ''] = textsOf(sense.glosses);
  return hasTag(sense, /^misspelling$/) || /^(\w+ )?misspelling of /i.test(gloss);
}

export function formKindOf(form: Fields, partOfSpeech?: PartOfSpeech): FormKind {
  const tags = textsOf(form.tags);
  const has = (...wanted: string[]): boolean => wanted.every((tag) => tags.includes(tag));
  if (has('alternative') || has('alt-of')) return 'variant';
  // `bringeth` is a form of `bring`, but not the one to make of it.
  if (hasTag(form, OUT_OF_USE)) return 'inflection';
  if (has('comparative')) return 'comparative';
  if (has('superlative')) return 'superlative';
  if (has('participle', 'present')) return 'presentParticiple';
  if (has('participle', 'past')) return 'pastParticiple';
  if (partOfSpeech === 'noun') return has('plural') ? 'plural' : 'inflection';
  if (has('subjunctive')) return 'inflection';
  if (has('past') || has('preterite')) return 'past';
  return has('third-person', 'singular', 'present') ? 'thirdPerson' : 'inflection';
}
