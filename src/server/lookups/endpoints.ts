import type {
  CompletionOptions,
  CorrectionOptions,
  SuggestionOptions,
} from '../../autocorrect/auto-correct.js';
import { MAX_TYPOS } from '../../autocorrect/completion/near-prefixes.js';
import { sum } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';
import { MAX_QUERY_LENGTH } from '../../common/limits.js';
import { SIDES, type CollocateOptions } from '../../dictionary/collocates.js';
import type { DictoSaurus, SyllableOptions } from '../../dictosaurus.js';
import { ENGINE_NAMES, engineQuery, type EngineName, type EngineOptions } from './engine-query.js';
import { OPERATORS } from '../../engines/query/clauses.js';
import type { ExpandedQuery } from '../../expansion/expansion.js';
import { FOR_QUERIES, MAX_SYNONYMS, type ExpansionOptions } from '../../expansion/options.js';
import { TEXT_FORMATS } from '../../markup/formats.js';
import { DIALECTS, RELATIONS, type Relation } from '../../repository/types.js';
import type { ThesaurusOptions } from '../../thesaurus/thesaurus.js';
import { MAX_ENGINE_TERMS, MAX_RESULTS, MAX_TEXT_LENGTH } from '../limits.js';
import {
  CORRECTED_TEXT,
  DEFINITIONS,
  ENTRY,
  EXPANDED_DOCUMENT,
  EXPANDED_QUERY,
  EXPANSIONS,
  RANKED,
  STRINGS,
  SUGGESTIONS,
} from '../schemas/results.js';
import {
  BOOLEAN,
  FRACTION,
  INTEGER,
  KIND,
  listOf,
  requestObject,
  PART_OF_SPEECH,
  replyObject,
  STRING,
  TERM,
  type Fields,
  type Schema,
} from '../schemas/common.js';
import { nextEventLoopTurn } from './scheduling.js';

/** What a request may hold. A lookup's schema lets only its own fields through. */
export interface LookupInput
  extends
    ThesaurusOptions,
    CollocateOptions,
    SyllableOptions,
    SuggestionOptions,
    CompletionOptions,
    CorrectionOptions,
    ExpansionOptions,
    EngineOptions {
  term: string;
  text: string;
  relation: Relation;
  syntax?: boolean;
  near?: boolean;
  engine: EngineName;
}

/** A method of the library, as a route and as an item of a batch. */
export interface LookupEndpoint {
  summary: string;
  required: Fields;
  options: Fields;
  result: Schema;
  /** It may search the whole vocabulary in memory, and so gains nothing by running beside others. */
  scans?: true;
  run(ds: DictoSaurus, input: LookupInput): Promise<unknown>;
}

const term = { term: TERM };
const text = { text: { ...STRING, maxLength: MAX_TEXT_LENGTH } };
const limit = { ...INTEGER, minimum: 1, maximum: MAX_RESULTS };
const spelling = { limit, offensive: { ...BOOLEAN, description: 'Include swear words and slurs' } };
const thesaurus = {
  ...spelling,
  partOfSpeech: PART_OF_SPEECH,
  inflect: { ...BOOLEAN, description: "Answer in the term's own inflection" },
};

export const WEIGHTED_KINDS = Object.keys(FOR_QUERIES.weights);

const expansion = {
  limit,
  kinds: listOf(KIND),
  synonyms: { ...INTEGER, minimum: 0, maximum: MAX_SYNONYMS },
  weights: requestObject({}, Object.fromEntries(WEIGHTED_KINDS.map((kind) => [kind, FRACTION]))),
};

const syntax = { ...BOOLEAN, description: 'Read "a phrase", -word and prefix*' };

/** A query is written for an engine in one go, so a long one gets a turn of its own, up to a limit. */
async function limitEngineQuery({ groups }: ExpandedQuery): Promise<void> {
  const terms = sum(groups, ({ alternatives }) => alternatives.length);
  if (terms > MAX_ENGINE_TERMS) {
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `The query expands to ${terms} terms, and the limit is ${MAX_ENGINE_TERMS}. Shorten it, or lower its limit.`,
    );
  }
  if (terms > MAX_ENGINE_TERMS / 10) await nextEventLoopTurn();
}

const complete: LookupEndpoint = {
  summary: 'The words and phrases that begin with a prefix',
  required: term,
  options: { ...spelling, typos: { ...INTEGER, minimum: 0, maximum: MAX_TYPOS } },
  result: RANKED,
  run: (ds, input) => ds.complete(input.term, input),
};

export const LOOKUP_ENDPOINTS: Record<string, LookupEndpoint> = {
  entry: {
    summary: 'All that is known of a word, or null',
    required: term,
    options: {},
    result: ENTRY,
    run: (ds, input) => ds.getEntry(input.term),
  },
  definitions: {
    summary: 'The senses of a term and of its base forms',
    required: term,
    options: { ...spelling, partOfSpeech: PART_OF_SPEECH },
    result: DEFINITIONS,
    run: (ds, input) => ds.definitionsOf(input.term, input),
  },
  'is-word': {
    summary: 'Whether a word or phrase is known',
    required: term,
    options: {},
    result: BOOLEAN,
    run: (ds, input) => ds.isWord(input.term),
  },
  lemmas: {
    summary: 'The base forms of a word, likeliest first',
    required: term,
    options: {},
    result: STRINGS,
    run: (ds, input) => ds.lemmasOf(input.term),
  },
  inflections: {
    summary: 'The inflected forms of a word',
    required: term,
    options: {},
    result: STRINGS,
    run: (ds, input) => ds.inflectionsOf(input.term),
  },
  pronunciations: {
    summary: 'The pronunciations of a word, in IPA',
    required: term,
    options: { partOfSpeech: PART_OF_SPEECH },
    result: STRINGS,
    run: (ds, input) => ds.pronunciationsOf(input.term, input),
  },
  syllables: {
    summary: 'How many syllables a word or phrase has, or null',
    required: term,
    options: { guess: { ...BOOLEAN, description: 'Count by the spelling if need be' } },
    result: { type: ['integer', 'null'] },
    run: (ds, input) => ds.syllablesOf(input.term, input),
  },
  collocates: {
    summary: 'The words that are often used with a word',
    required: term,
    options: { limit, side: { ...STRING, enum: SIDES }, partOfSpeech: PART_OF_SPEECH },
    result: RANKED,
    scans: true,
    run: (ds, input) => ds.collocatesOf(input.term, input),
  },
  synonyms: {
    summary: 'Words of like meaning',
    required: term,
    options: thesaurus,
    result: RANKED,
    run: (ds, input) => ds.synonymsOf(input.term, input),
  },
  antonyms: {
    summary: 'Words of opposite meaning',
    required: term,
    options: thesaurus,
    result: RANKED,
    run: (ds, input) => ds.antonymsOf(input.term, input),
  },
  related: {
    summary: 'Broader, narrower or derived words, parts or wholes',
    required: { ...term, relation: { ...STRING, enum: RELATIONS } },
    options: thesaurus,
    result: RANKED,
    run: (ds, input) => ds.relatedTo(input.term, input.relation, input),
  },
  meaning: {
    summary: 'The words that a description may stand for',
    required: { term: { ...STRING, maxLength: MAX_QUERY_LENGTH } },
    options: { ...spelling, partOfSpeech: PART_OF_SPEECH },
    result: RANKED,
    scans: true,
    run: (ds, input) => ds.wordsMeaning(input.term, input),
  },
  suggestions: {
    summary: 'The words that may have been meant',
    required: term,
    options: {
      ...spelling,
      explain: { ...BOOLEAN, description: "Give each word's strategy and features too" },
      scorer: { ...STRING, enum: ['similarity'] },
    },
    result: SUGGESTIONS,
    run: (ds, input) => ds.suggestionsFor(input.term, input),
  },
  complete,
  completions: { ...complete, summary: 'Another name for complete' },
  matches: {
    summary: 'The words that fit a pattern, where ? is one character and * any run',
    required: term,
    options: spelling,
    result: RANKED,
    scans: true,
    run: (ds, input) => ds.wordsMatching(input.term, input),
  },
  rhymes: {
    summary: 'The words that rhyme with a term',
    required: term,
    options: {
      ...spelling,
      near: { ...BOOLEAN, description: 'Near rhymes in place of perfect ones' },
    },
    result: RANKED,
    scans: true,
    run: (ds, input) => ds.rhymesOf(input.term, input),
  },
  homophones: {
    summary: 'The other words that sound the same',
    required: term,
    options: spelling,
    result: RANKED,
    scans: true,
    run: (ds, input) => ds.homophonesOf(input.term, input),
  },
  'sounds-like': {
    summary: 'The words that sound most like a word or a spelling',
    required: term,
    options: spelling,
    result: RANKED,
    scans: true,
    run: (ds, input) => ds.soundsLike(input.term, input),
  },
  expand: {
    summary: "A term's weighted alternatives",
    required: term,
    options: expansion,
    result: EXPANSIONS,
    run: (ds, input) => ds.expandTerm(input.term, input),
  },
  correct: {
    summary: 'A text with its misspellings replaced',
    required: text,
    options: {
      ...spelling,
      threshold: FRACTION,
      dialect: { ...STRING, enum: DIALECTS },
      realWords: BOOLEAN,
      format: { ...STRING, enum: TEXT_FORMATS },
    },
    result: CORRECTED_TEXT,
    run: (ds, input) => ds.correctText(input.text, input),
  },
  'expand-query': {
    summary: 'A corrected query, and the alternatives of its words and phrases',
    required: { text: { ...STRING, maxLength: MAX_QUERY_LENGTH } },
    options: { ...expansion, syntax },
    result: EXPANDED_QUERY,
    run: (ds, input) => ds.expandQuery(input.text, input),
  },
  'engine-query': {
    summary: "A corrected and expanded query, in a search engine's own syntax",
    required: {
      text: { ...STRING, maxLength: MAX_QUERY_LENGTH },
      engine: { ...STRING, enum: ENGINE_NAMES },
    },
    options: {
      ...expansion,
      syntax,
      operator: { ...STRING, enum: OPERATORS },
      fields: { ...listOf(TERM), maxItems: MAX_RESULTS },
      maxClauses: { ...INTEGER, minimum: 1 },
    },
    result: replyObject({ corrected: STRING, query: { description: 'A string or an object' } }),
    async run(ds, input) {
      const expanded = await ds.expandQuery(input.text, input);
      await limitEngineQuery(expanded);
      return { corrected: expanded.corrected, query: engineQuery(input.engine, expanded, input) };
    },
  },
  'expand-document': {
    summary: 'What an indexer should store for a text',
    required: text,
    options: expansion,
    result: EXPANDED_DOCUMENT,
    run: (ds, input) => ds.expandDocument(input.text, input),
  },
};
