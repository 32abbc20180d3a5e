export const PARTS_OF_SPEECH = [
  'noun',
  'verb',
  'adjective',
  'adverb',
  'pronoun',
  'preposition',
  'conjunction',
  'interjection',
  'article',
  'determiner',
  'particle',
  'numeral',
  'symbol',
  'other',
] as const;

/** The parts of speech that a sense may have. */
export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

/** How a form stands to its lemma. A `variant` is another spelling; the rest are inflections. */
export const FORM_KINDS = [
  'plural',
  'thirdPerson',
  'past',
  'pastParticiple',
  'presentParticiple',
  'comparative',
  'superlative',
  'inflection',
  'variant',
] as const;

export type FormKind = (typeof FORM_KINDS)[number];

/** The relations that `relatedTo` follows. */
export const RELATIONS = ['broader', 'narrower', 'derived', 'part', 'whole'] as const;

/** The relations that `relatedTo` follows. */
export type Relation = (typeof RELATIONS)[number];

export const STORED_RELATIONS = [...RELATIONS, 'antonym', 'similar'] as const;

export type StoredRelation = (typeof STORED_RELATIONS)[number];

/**
 * A term's place in a sense. A `member` finds the sense's other terms and is found by them. In a
 * one-way rule, a `head` only finds and a `target` is only found.
 */
export const ROLES = ['member', 'head', 'target'] as const;

export type Role = (typeof ROLES)[number];

export const DIALECTS = ['en-US', 'en-GB'] as const;

/** US or UK spelling. */
export type Dialect = (typeof DIALECTS)[number];

/** One result in a ranked list. Lists come best first. */
export interface Scored {
  /** The word or phrase. */
  term: string;
  /** How good a result it is: above 0, and at most 1. */
  score: number;
}

/** A piece of a Hunspell dictionary is from one of its two files, or is a key removed from it. */
export const HUNSPELL_PARTS = ['affixes', 'stems', 'removed'] as const;

export type HunspellPart = (typeof HUNSPELL_PARTS)[number];
