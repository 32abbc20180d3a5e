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
import type { Connection } from '../../store/connecting/connection.js';
import { Change } from '../../store/writing/change.js';
import type {
  DefineOptions,
  EditOptions,
  RemoveOptions,
  AddSynonymsOptions,
  WordOptions,
} from '../options.js';
import { checkOwnSourceName, EDITS } from '../source-names.js';
import { Editor } from './source-editor.js';

/** An edit whose arguments have been checked. Several may share a transaction. */
export type Edit<Result = void> = (editor: Editor) => Promise<Result>;

export function applyEdit<Result>(
  connection: Connection,
  edit: Edit<Result>,
  options?: EditOptions,
): Promise<Result> {
  const source = checkOwnSourceName(checkOptions(options).source ?? EDITS);
  return Change.apply(connection, (change) => edit(new Editor(change, source)));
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
  return (editor) => editor.addWords(records);
}

export function define(term: string, definition: string, options?: DefineOptions): Edit {
  const given = checkOptions(options);
  const members = [{ term: checkTerm(term) }];
  if (checkString('definition', definition).trim() === '')
    throw invalidArgument('definition', 'some text', definition);
  const partOfSpeech = checkPartOfSpeech(given.partOfSpeech);
  const examples = checkStrings('examples', given.examples ?? []);
  for (const example of examples) checkString('An example', example, MAX_DEFINITION_LENGTH);
  return (editor) =>
    editor.addSense({ type: 'sense', rule: true, members, definition, partOfSpeech, examples });
}

export function addSynonyms(terms: string[], options?: AddSynonymsOptions): Edit {
  if (terms.length < 2) throw invalidArgument('terms', 'two or more terms', terms);
  const given = checkOptions(options);
  const partOfSpeech = checkPartOfSpeech(given.partOfSpeech);
  const oneWay = checkFlag('oneWay', given.oneWay);
  const members = terms.map((term, index): Member => ({
    term,
    role: !oneWay ? 'member' : index === 0 ? 'head' : 'target',
  }));
  return (editor) => editor.addSense({ type: 'sense', rule: true, members, partOfSpeech });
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
  return (editor) => editor.remove(term, { definition, synonym });
}

export function block(term: string, synonym?: string): Edit {
  checkPair(term, synonym);
  return (editor) => editor.block(term, synonym);
}

export function unblock(term: string, synonym?: string): Edit<boolean> {
  checkPair(term, synonym);
  return (editor) => editor.unblock(term, synonym);
}
