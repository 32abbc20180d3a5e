import type { FastifyInstance } from 'fastify';
import { invalidArgument } from '../../common/arguments.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Scored } from '../../repository/types.js';
import { lowerCaseFold } from '../../text/fold.js';
import { MAX_RESULTS } from '../limits.js';
import {
  INTEGER,
  listOf,
  requestObject,
  repliesOf,
  replyObject,
  STRING,
  TERM,
} from '../schemas/common.js';
import { mapPaced } from '../lookups/scheduling.js';
import { findWords, HINTS, LISTS, suggestWords, type Constraints } from './find.js';
import { checkFlags, metadataOf } from './metadata.js';

interface Word {
  word: string;
  score: number;
}

interface WordsQuery extends Constraints {
  max?: number;
  md?: string;
  ipa?: number;
  qe?: keyof Constraints;
}

const SCORE_SCALE = 100_000;

const NAMES = ['sp', ...Object.keys(LISTS), ...Object.keys(HINTS)];

/** Datamuse counts the syllables of these constraints' results without being asked. */
const BY_SOUND = ['sl', 'rel_rhy', 'rel_nry', 'rel_hom'] as const;

const max = { ...INTEGER, minimum: 1, maximum: MAX_RESULTS };

const REPLIES = repliesOf(
  listOf(
    replyObject(
      { word: STRING, score: INTEGER },
      { numSyllables: INTEGER, tags: listOf(STRING), defs: listOf(STRING), defHeadword: STRING },
    ),
  ),
);

const WORDS = {
  operationId: 'datamuseWords',
  summary: "Datamuse's /words: the words that meet every constraint",
  querystring: requestObject(
    {},
    {
      ...Object.fromEntries(NAMES.map((name) => [name, TERM])),
      max,
      md: { ...STRING, description: 'Any of d, p, s, r and f' },
      qe: { ...STRING, enum: NAMES, description: 'The parameter whose value is to come first' },
      ipa: { ...INTEGER, enum: [0, 1] },
    },
  ),
  response: REPLIES,
};

const SUG = {
  operationId: 'datamuseSuggestions',
  summary: "Datamuse's /sug: completions of what has been typed",
  querystring: requestObject({ s: TERM }, { max }),
  response: REPLIES,
};

export function addDatamuseRoutes(app: FastifyInstance, ds: DictoSaurus): void {
  const lowerCase = lowerCaseFold(ds.configuration.language);
  const wordOf = ({ term, score }: Scored): Word => ({
    word: lowerCase(term),
    score: Math.max(1, Math.round(score * SCORE_SCALE)),
  });
  app.get<{ Querystring: WordsQuery }>('/words', { schema: WORDS }, async ({ query }) => {
    const { max = 100, md = '', ipa, qe } = query;
    checkFlags(md);
    if (qe && query[qe] === undefined)
      throw invalidArgument('qe', 'the name of a parameter that is given', qe);
    const flags = BY_SOUND.some((name) => query[name] !== undefined) ? `${md}s` : md;
    const found = (await findWords(ds, query, max)).map(wordOf);
    const echo = qe && wordOf({ term: query[qe]!, score: 1 });
    const words = echo
      ? [echo, ...found.filter(({ word }) => word !== echo.word)].slice(0, max)
      : found;
    return mapPaced(words, async (each) => {
      const metadata = await metadataOf(ds, each.word, flags, ipa === 1);
      if (each === echo) metadata.tags = ['query', ...(metadata.tags ?? [])];
      return { ...each, ...metadata };
    });
  });
  app.get<{ Querystring: { s: string; max?: number } }>(
    '/sug',
    { schema: SUG },
    async ({ query: { s, max = 10 } }) => (await suggestWords(ds, s, max)).map(wordOf),
  );
}
