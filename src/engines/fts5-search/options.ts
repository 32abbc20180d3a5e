import {
  checkChoice,
  checkFlag,
  checkFunction,
  checkInteger,
  checkLimit,
  checkOptions,
  checkString,
  invalidArgument,
} from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { OPERATORS, type Operator } from '../query/clauses.js';
import type { Fts5Filter } from './database.js';
import { asHtml, type Fts5Format } from './highlighter.js';
import type { Fts5Table } from './table.js';

/** Options of `Fts5Search.search`. */
export interface Fts5SearchOptions {
  /** The most hits to give. The default is 10. */
  limit?: number;
  /** How many of the best hits to pass over. */
  offset?: number;
  /** Whether a row needs any word of the query (`or`, the default) or every one (`and`). */
  operator?: Operator;
  /** With the operator `and`, accept rows with only some of the words if no row has them all. */
  fallback?: boolean;
  /** What a match in each column counts for, by its name. The default is 1. */
  weights?: Record<string, number>;
  /** Search only the rows that meet this condition. */
  filter?: Fts5Filter;
  /** Lets the last word be the beginning of a longer one, for search as you type. */
  prefix?: boolean;
  /** Reads `"a phrase"`, `-word` and `prefix*`. */
  syntax?: boolean;
  /** Ranks again with the terms that the best hits share, unless they are too short to tell. */
  feedback?: boolean;
  /** Gives each hit `highlights`. */
  highlight?: boolean;
  /** Gives each hit a `snippet`, of 16 words or as many as given, up to 64. */
  snippet?: boolean | number;
  /** Formats highlights and snippets. By default, they are escaped HTML with `<mark>`. */
  format?: Fts5Format;
}

export interface SearchSettings extends Required<
  Omit<Fts5SearchOptions, 'weights' | 'filter' | 'snippet'>
> {
  /** In the order of the columns. */
  weights: number[];
  filter?: Fts5Filter;
  /** In words, and 0 for none. */
  snippet: number;
}

const SNIPPET_WORDS = { usual: 16, most: 64 };
const MOST_WEIGHT = 1e6;

/** What other libraries call an option, and what it is here. */
const MEANT = new Map(
  Object.entries({
    'filter: { where, parameters }': ['where', 'parameters', 'params', 'filters'],
    'weights, or a filter': ['columns', 'fields'],
    weights: ['boost', 'boosts', 'weight'],
    'offset and limit': ['page', 'skip', 'size'],
  }).flatMap(([meant, guesses]) => guesses.map((guess) => [guess, meant])),
);

/** An option that was passed over in silence could be a filter, and its rows would be shown. */
function refuseUnknown(given: object, known: string[], owner: string, meant = MEANT): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || known.includes(name)) continue;
    const advice = meant.has(name) ? `Use ${meant.get(name)}.` : `It takes ${known.join(', ')}.`;
    throw new DictoSaurusError('INVALID_ARGUMENT', `${owner} has no option "${name}". ${advice}`);
  }
}

function weightsFrom(given: Fts5SearchOptions['weights'], { columns }: Fts5Table): number[] {
  if (given !== undefined && (typeof given !== 'object' || given === null || Array.isArray(given)))
    throw invalidArgument('weights', 'an object with a number for each column name', given);
  const weights = columns.map(() => 1);
  for (const [name, weight] of Object.entries(given ?? {})) {
    if (typeof weight !== 'number' || !(weight >= 0 && weight <= MOST_WEIGHT))
      throw invalidArgument(`weights.${name}`, `a number from 0 to ${MOST_WEIGHT}`, weight);
    weights[columns.indexOf(checkChoice('Each key of weights', name, columns))] = weight;
  }
  return weights;
}

function checkFilter(filter: Fts5Filter): Fts5Filter {
  if (typeof filter !== 'object' || filter === null)
    throw invalidArgument('filter', 'an object such as { where, parameters }', filter);
  refuseUnknown(filter, ['where', 'parameters'], 'filter', new Map());
  checkString('filter.where', filter.where);
  if (typeof (filter.parameters ?? []) === 'object') return filter;
  throw invalidArgument('filter.parameters', 'an array or an object', filter.parameters);
}

export function settingsFrom(
  options: Fts5SearchOptions | undefined,
  table: Fts5Table,
): SearchSettings {
  const given = checkOptions(options);
  const snippet = given.snippet === true ? SNIPPET_WORDS.usual : (given.snippet ?? false);
  const settings = {
    limit: checkLimit(given.limit, 10),
    offset: checkInteger('offset', given.offset ?? 0, 0, Number.MAX_SAFE_INTEGER),
    operator: checkChoice('operator', given.operator ?? 'or', OPERATORS),
    fallback: checkFlag('fallback', given.fallback),
    weights: weightsFrom(given.weights, table),
    filter: given.filter === undefined ? undefined : checkFilter(given.filter),
    prefix: checkFlag('prefix', given.prefix),
    syntax: checkFlag('syntax', given.syntax),
    feedback: checkFlag('feedback', given.feedback),
    highlight: checkFlag('highlight', given.highlight),
    snippet: snippet === false ? 0 : checkInteger('snippet', snippet, 1, SNIPPET_WORDS.most),
    format: checkFunction('format', given.format ?? asHtml),
  };
  refuseUnknown(given, Object.keys(settings), 'A search');
  if ((settings.highlight || settings.snippet > 0) && !table.schema.hasText) {
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      `${table.name} is contentless, so it has no text for a highlight or a snippet.`,
    );
  }
  return settings;
}
