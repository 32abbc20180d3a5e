import type { Kysely } from 'kysely';
import type { Tier } from '../autocorrect/lexicon/signatures.js';
import type {
  Dialect,
  FormKind,
  HunspellPart,
  PartOfSpeech,
  Role,
  StoredRelation,
} from '../repository/types.js';

/** SQLite has no boolean type. */
export type Bit = 0 | 1;

/** The tables whose rows belong to a source. docs/storage.md describes them. */
export interface ContentTables {
  terms: {
    key: string;
    source_id: number;
    term: string;
    count: number;
    known: Bit;
    offensive: Bit;
  };
  definitions: { sense: number; source_id: number; definition: string; examples: string | null };
  synonyms: {
    sense: number;
    position: number;
    source_id: number;
    key: string;
    term: string;
    part_of_speech: PartOfSpeech | null;
    role: Role;
    weight: number;
    count: number;
    offensive: Bit;
    /** The same in all rows of a sense. */
    is_rule: Bit;
    /** A bit for each usage label. */
    labels: number;
  };
  relations: {
    sense: number;
    relation: StoredRelation;
    key: string;
    target_sense: number;
    target: string;
    source_id: number;
  };
  forms: {
    key: string;
    lemma_key: string;
    part_of_speech: PartOfSpeech | '';
    kind: FormKind;
    source_id: number;
    term: string;
    lemma: string;
  };
  dialect_spellings: { key: string; source_id: number; dialect: Dialect; other: string };
  pronunciations: {
    key: string;
    source_id: number;
    pronunciation: string;
    position: number;
    /** With spaces between. */
    parts_of_speech: string;
  };
  word_pairs: { first: string; second: string; source_id: number; count: number };
  /** The row with an empty key has the source's totals, and in `term` the revision that wrote it. */
  corpus_words: { key: string; source_id: number; term: string; count: number; documents: number };
  misspellings: { source_id: number; intended: string; key: string };
  hunspell: { source_id: number; position: number; part: HunspellPart; text: string };
  blocks: { key: string; synonym_key: string; source_id: number };
}

export const PRIMARY_KEYS: { [Table in keyof ContentTables]: (keyof ContentTables[Table])[] } = {
  terms: ['key', 'source_id', 'term'],
  definitions: ['sense'],
  synonyms: ['sense', 'position'],
  relations: ['sense', 'relation', 'key', 'target_sense', 'target'],
  forms: ['key', 'lemma_key', 'part_of_speech', 'kind', 'source_id'],
  dialect_spellings: ['key', 'source_id'],
  pronunciations: ['key', 'source_id', 'pronunciation'],
  word_pairs: ['first', 'second', 'source_id'],
  corpus_words: ['key', 'source_id'],
  misspellings: ['source_id', 'intended', 'key'],
  hunspell: ['source_id', 'position'],
  blocks: ['key', 'synonym_key', 'source_id'],
};

export const CONTENT_TABLES = Object.keys(PRIMARY_KEYS) as (keyof ContentTables)[];

export interface Schema extends ContentTables {
  settings: { name: string; value: string };
  sources: {
    id: number;
    name: string;
    built_in: Bit;
    weight: number;
    /** The file that an import read. */
    origin: string | null;
    /** Of the files that a recipe read. */
    fingerprint: string | null;
    word_count: number;
    word_total: number;
    pair_total: number;
  };
  segments: {
    id: number;
    tier: Tier;
    keys: string;
    spellings: string;
    costs: Uint8Array;
    flags: Uint8Array;
    signatures: Uint8Array;
    /** Null in a segment that was built before format 3. */
    total_frequency: number | null;
    least_cost: number | null;
  };
  kgrams: { gram: string; segment_id: number; postings: Uint8Array };
  edited_terms: { key: string };
  models: { name: string; data: Uint8Array };
  alternatives: { block: number; data: Uint8Array };
  edited_alternatives: { key: string; in_query: string; in_document: string; inputs: string };
  migrations: { name: string };
}

export type Db = Kysely<Schema>;

/** Their names in `models`. */
export const SPELLING_MODELS = {
  errors: 'errors',
  usage: 'usage',
  wordLetters: 'word letters',
  slipLetters: 'slip letters',
};

/** The reverse dictionary's index of the built-in senses. */
export const MEANING_MODEL = 'meanings';

/** Segments from this id on hold the words that were edited after the main ones were built. */
export const FIRST_EDITED_SEGMENT = 100;
