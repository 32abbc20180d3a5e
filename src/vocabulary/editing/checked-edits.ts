import {
  checkFlag,
  checkOptions,
  checkString,
  checkStrings,
  checkTerm,
  invalidArgument,
  isIterable,
} from '../../common/arguments.js';
import { count } from '../../readers/json/shape-checks.js';
import type { Member, WordRecord } from '../../readers/records.js';
import { MAX_DEFINITION_LENGTH } from '../../readers/shared/tidying.js';
import { checkPartOfSpeech } from '../../repository/look-up.js';
import type { Change } from '../../store/writing/change.js';
import type {
  DefineOptions,
  EditOptions,
  RemoveOptions,
  AddSynonymsOptions,
  WordOptions,
} from '../options.js';
import type { MissingEntry } from '../reports.js';
import { checkOwnSourceName, EDITS } from '../source-names.js';
import { SourceEditor } from './source-editor.js';

/** An edit whose arguments have been checked. Several may share a transaction. */
export interface Edit<Result = void> {
  apply: (change: Change) => Promise<Result>;
  /** The terms that it adds. */
  adds?: string[];
  /** What it takes out. `apply` gives false if that was not there. */
  removes?: MissingEntry;
}

const sourceOf = (options?: EditOptions): string =>
  checkOwnSourceName(checkOptions(options).source ?? EDITS);

function inSource<Result>(
  options: EditOptions | undefined,
  job: (editor: SourceEditor) => Promise<Result>,
): Edit<Result>['apply'] {
  const source = sourceOf(options);
  return (change) => job(new SourceEditor(change, source));
}

export function addWords(words: unknown, options?: WordOptions): Edit {
  const { count: usual = 0, offensive } = checkOptions(options);
  const status = checkFlag('offensive', offensive) ? 'offensive' : 'word';
  if (typeof words !== 'string' && !isIterable(words))
    throw invalidArgument('words', 'a string or a list', words);
  const records = Array.from(typeof words === 'string' ? [words] : words, (word): WordRecord => {
    const { term, count: own } = (word ?? {}) as { term?: unknown; count?: unknown };
    const [text, uses = usual] = Array.isArray(word) ? (word as unknown[]) : [term ?? word, own];
    count('count', uses);
    return { type: 'word', term: checkTerm(text, 'Each word'), count: uses as number, status };
  });
  return {
    apply: inSource(options, (editor) => editor.addWords(records)),
    adds: records.map(({ term }) => term),
  };
}

export function define(term: string, definition: string, options?: DefineOptions): Edit {
  const given = checkOptions(options);
  const members = [{ term: checkTerm(term) }];
  if (checkString('definition', definition).trim() === '')
    throw invalidArgument('definition', 'some text', definition);
  const partOfSpeech = checkPartOfSpeech(given.partOfSpeech);
  const examples = checkStrings('examples', given.examples ?? []);
  for (const example of examples) checkString('An example', example, MAX_DEFINITION_LENGTH);
  const sense = { type: 'sense', rule: true, members, definition, partOfSpeech, examples } as const;
  return { apply: inSource(options, (editor) => editor.addSense(sense)), adds: [term] };
}

/** Takes a list of terms, or a term and its synonyms. */
export function addSynonyms(
  first: string | readonly string[],
  second?: string | readonly string[] | AddSynonymsOptions,
  third?: AddSynonymsOptions,
): Edit {
  const isList = typeof first !== 'string';
  const terms = isList
    ? checkStrings('terms', first)
    : [first, ...checkStrings('synonyms', second)];
  const options = isList ? (second as AddSynonymsOptions) : third;
  if (terms.length < 2) throw invalidArgument('terms', 'two or more terms', terms);
  const given = checkOptions(options);
  const partOfSpeech = checkPartOfSpeech(given.partOfSpeech);
  const oneWay = checkFlag('oneWay', given.oneWay);
  const members = terms.map((term, index): Member => ({
    term,
    role: !oneWay ? 'member' : index === 0 ? 'head' : 'target',
  }));
  const sense = { type: 'sense', rule: true, members, partOfSpeech } as const;
  return { apply: inSource(options, (editor) => editor.addSense(sense)), adds: terms };
}

function checkPair(term: unknown, synonym: unknown): void {
  checkTerm(term);
  if (synonym !== undefined) checkTerm(synonym, 'synonym');
}

export function remove(term: string, options?: RemoveOptions): Edit<boolean> {
  const { definition, synonym } = checkOptions(options);
  checkPair(term, synonym);
  if (definition !== undefined) checkString('definition', definition);
  if (definition !== undefined && synonym !== undefined)
    throw invalidArgument('synonym', 'left out when a definition is given', synonym);
  const part = definition === undefined ? synonym !== undefined && { synonym } : { definition };
  return {
    apply: inSource(options, (editor) => editor.remove(term, { definition, synonym })),
    removes: { source: sourceOf(options), term, ...part },
  };
}

export function block(term: string, synonym?: string, options?: EditOptions): Edit {
  checkPair(term, synonym);
  return { apply: inSource(options, (editor) => editor.block(term, synonym)) };
}

export function unblock(term: string, synonym?: string, options?: EditOptions): Edit<boolean> {
  checkPair(term, synonym);
  return {
    apply: inSource(options, (editor) => editor.unblock(term, synonym)),
    removes: { source: sourceOf(options), term, ...(synonym !== undefined && { synonym }) },
  };
}
