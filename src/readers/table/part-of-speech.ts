import { PARTS_OF_SPEECH, type PartOfSpeech } from '../../repository/types.js';
import { plainName } from './field-names.js';

/** Dictionaries' abbreviations, Penn and Universal tags, and a few other languages' names. */
const TAGS: Record<PartOfSpeech, string> = {
  noun: 'n nn nns nnp propn propernoun nounphrase npl pluralnoun nm nf subst substantiv nomen nom sustantivo',
  verb: 'v vb vt vi vtr aux transitiveverb intransitiveverb phrasalverb verbe verbo',
  adjective: 'a adj jj adjektiv adjectif adjetivo',
  adverb: 'r adv rb adverbe adverbio',
  pronoun: 'pron prp',
  preposition: 'prep adp',
  conjunction: 'conj cconj sconj cc',
  interjection: 'interj intj excl exclamation',
  article: 'art',
  determiner: 'det dt',
  particle: 'part',
  numeral: 'num number',
  symbol: 'sym',
  other: 'x phrase idiom abbr abbreviation acronym prefix suffix',
};

const BY_TAG = new Map(
  PARTS_OF_SPEECH.flatMap((part) => [part, ...TAGS[part].split(' ')].map((tag) => [tag, part])),
);

export function partOfSpeechOf(tag: string): PartOfSpeech | undefined {
  const name = plainName(tag);
  return BY_TAG.get(name) ?? BY_TAG.get(name.replace(/s$/, ''));
}
