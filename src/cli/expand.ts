import { InvalidArgumentError, Option } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import { MAX_TERM_LENGTH } from '../common/limits.js';
import type { DictoSaurus } from '../dictosaurus.js';
import {
  ENGINE_NAMES,
  engineQuery,
  type EngineName,
  type EngineOptions,
} from '../server/lookups/engine-query.js';
import { OPERATORS } from '../engines/query/clauses.js';
import {
  EXPANSION_KINDS,
  type ExpandedDocument,
  type ExpansionKind,
} from '../expansion/expansion.js';
import { FOR_DOCUMENTS, FOR_QUERIES } from '../expansion/options.js';
import type { JsonLinesFlags } from './expand-json-lines.js';
import type { Answer, LookupCommand } from './lookup-command.js';
import { limitOption, wholeNumber } from './options.js';
import { bold, printable } from './output.js';
import { renderScored, termsOf } from './render.js';

/** A group with one of these has no alternative but itself. */
const MARKS = { stopWord: 'stop word', excluded: 'excluded', quoted: 'quoted', prefix: 'prefix' };

const TEXT_KINDS = ['term', 'query', 'document'] as const;

interface Flags extends JsonLinesFlags, EngineOptions {
  jsonl?: boolean;
  syntax?: boolean;
  as?: (typeof TEXT_KINDS)[number];
  engine?: EngineName;
}

function kindList(text: string): ExpansionKind[] {
  return text.split(',').map((name) => {
    const kind = EXPANSION_KINDS.find((each) => each === name.trim());
    if (kind) return kind;
    throw new InvalidArgumentError(`Give some of ${EXPANSION_KINDS.join(',')}.`);
  });
}

export const kindsOption = (): Option =>
  new Option('--kinds <list>', `only some of ${EXPANSION_KINDS.join(',')}`).argParser(kindList);

export const synonymsOption = (): Option =>
  new Option(
    '--synonyms <count>',
    `the most built-in synonyms for a term (default: ${FOR_QUERIES.synonyms})`,
  ).argParser(wholeNumber);

/** The library checks the kinds and the range. */
function weightList(text: string): Record<string, number> {
  const entries = text.split(',').map((part) => {
    const [, kind, weight] = /^\s*(\w+)\s*=\s*(\d*\.?\d+)\s*$/.exec(part) ?? [];
    if (!kind) throw new InvalidArgumentError('Write it as synonym=0.3,derivation=0.');
    return [kind, Number(weight)] as const;
  });
  return Object.fromEntries(entries);
}

export const weightsOption = (): Option =>
  new Option(
    '--weights <list>',
    'the highest score of some kinds, as synonym=0.3,derivation=0',
  ).argParser(weightList);

async function isOneTerm(ds: DictoSaurus, text: string): Promise<boolean> {
  if (text.length > MAX_TERM_LENGTH) return false;
  return ds.configuration.tokenize(text).length <= 1 || ds.isWord(text);
}

async function asTerm(ds: DictoSaurus, text: string, flags: Flags): Promise<Answer> {
  const result = await ds.expandTerm(text, flags);
  const found = result.length > 0;
  const remark = found ? undefined : `No word is like "${text}".`;
  return { result, found, remark, lines: renderScored(result), summary: termsOf(result) };
}

function asGroups(result: ExpandedDocument): Answer {
  const lines = result.groups.flatMap((group) => {
    const marks = Object.entries(MARKS).filter(([mark]) => mark in group);
    const heading = bold(printable(group.text));
    return marks.length > 0
      ? [`${heading} (${marks.map(([, name]) => name).join(', ')})`]
      : [heading, ...renderScored(group.alternatives).map((line) => `  ${line}`)];
  });
  const found = lines.length > 0;
  return { result, found, lines, remark: found ? undefined : 'There is no word to expand.' };
}

async function asQuery(ds: DictoSaurus, text: string, flags: Flags): Promise<Answer> {
  const query = await ds.expandQuery(text, flags);
  const answer = asGroups(query);
  if (flags.engine) {
    const result = engineQuery(flags.engine, query, flags);
    const summary = typeof result === 'string' ? result : JSON.stringify(result);
    return { ...answer, result, summary, lines: [summary] };
  }
  if (query.corrected !== text) answer.lines.unshift(`Read as: ${printable(query.corrected)}`, '');
  return answer;
}

function checkFlags(flags: Flags): void {
  const {
    jsonl,
    as = jsonl ? 'document' : 'query',
    engine,
    operator,
    syntax,
    fields,
    maxClauses,
  } = flags;
  if (jsonl && (as !== 'document' || !flags.field)) {
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      '--jsonl expands the fields of documents. Write it as --jsonl --field title --field body.',
    );
  }
  if (!jsonl && (flags.field ?? flags.into) !== undefined)
    throw new DictoSaurusError('INVALID_ARGUMENT', '--field and --into need --jsonl.');
  if (syntax && as !== 'query')
    throw new DictoSaurusError('INVALID_ARGUMENT', `--syntax reads a query. Drop --as ${as}.`);
  if (engine && as !== 'query')
    throw new DictoSaurusError('INVALID_ARGUMENT', `--engine writes a query. Drop --as ${as}.`);
  for (const [flag, value] of Object.entries({ operator, fields, 'max-clauses': maxClauses }))
    if (value !== undefined && !engine)
      throw new DictoSaurusError('INVALID_ARGUMENT', `--${flag} needs --engine.`);
}

export const EXPAND: LookupCommand<Flags> = {
  name: 'expand',
  argument: 'text',
  description: 'list what to search for: corrections, forms and synonyms, with weights',
  options: [
    new Option(
      '--as <reading>',
      'how to read the text (default: term for one word or a known phrase, else query)',
    ).choices(TEXT_KINDS),
    new Option('--engine <name>', "write a query in a search engine's syntax").choices(
      ENGINE_NAMES,
    ),
    new Option('--operator <name>', 'match every word or any (default: and)').choices(OPERATORS),
    new Option('--syntax', 'read "a phrase", -word and prefix* in a query'),
    new Option('--fields <list>', 'for query-dsl, the fields to search: title^3,body').argParser(
      (list) => list.split(',').map((name) => name.trim()),
    ),
    new Option('--max-clauses <count>', "Lucene's limit on clauses (default: 1024)").argParser(
      wholeNumber,
    ),
    new Option(
      '--jsonl',
      'read JSON Lines from the files named, or standard input, and add the terms to index to each object',
    ).conflicts(['engine', 'syntax']),
    new Option('--field <name>', 'with --jsonl, a field to expand; repeat it for more').argParser(
      (name, earlier: string[] = []) => [...earlier, name],
    ),
    new Option('--into <name>', 'with --jsonl, the field to add (default: expansion)'),
    kindsOption(),
    weightsOption(),
    synonymsOption(),
    limitOption(`${FOR_QUERIES.limit} a term, ${FOR_DOCUMENTS.limit} in a document`),
  ],
  answersBlanks: true,
  otherJob(files, flags) {
    checkFlags(flags);
    if (!flags.jsonl) return undefined;
    return async (ds) => {
      const { expandJsonLines } = await import('./expand-json-lines.js');
      await expandJsonLines(ds, files.length > 0 ? files : ['-'], flags);
    };
  },
  async answer(ds, text, flags) {
    const isQuery = flags.engine || flags.syntax;
    const textKind = flags.as ?? (!isQuery && (await isOneTerm(ds, text)) ? 'term' : 'query');
    if (textKind === 'document') return asGroups(await ds.expandDocument(text, flags));
    return (textKind === 'term' ? asTerm : asQuery)(ds, text, flags);
  },
};
