import { Lexer, LineCounter, parseAllDocuments } from 'yaml';
import { isObject } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { readText, type TextOptions } from '../../files/input/text.js';
import type { Reader } from '../reader.js';
import { located } from '../shared/located-error.js';
import { fieldNamed } from '../table/field-names.js';
import { type Item, tooDeep } from './items.js';
import { ShapeReader } from './shapes.js';
import { Converter } from './yaml-nodes.js';

/** The parser holds the whole file, in up to 500 bytes a token. An entry has about 40 tokens. */
const MAX_TOKENS = 1_500_000;
export const MAX_YAML_LENGTH = 8_000_000;

export interface YamlFile {
  documents: Item[];
  /** The items of each list and object, with their lines and any repeated keys. */
  items: WeakMap<object, Item[]>;
}

/** Reads what a JSON file may hold. Several documents are a list, or else are read one by one. */
export const readYaml: Reader = async function* (path, context) {
  const { documents, items } = await parseYaml(path, context);
  const shapes = new ShapeReader(path, context, (value) => items.get(value));
  const hasTerm = ({ value }: Item): boolean =>
    isObject(value) &&
    Object.keys(value).some(
      (key) => fieldNamed(key)?.field === 'term' && typeof value[key] === 'string',
    );
  if (documents.length > 1 && documents.every(hasTerm)) return yield* shapes.recordsOf(documents);
  for (const { value, line } of documents) {
    const own = items.get(value as object);
    if (own) yield* shapes.recordsOf(own);
    else {
      throw new DictoSaurusError(
        'FILE_INVALID',
        `${path}:${line}: this YAML is one text, not a list or a map. Start each term with "- ", or give --format words.`,
      );
    }
  }
};

export async function parseYaml(path: string, options: TextOptions): Promise<YamlFile> {
  let text = '';
  for await (const chunk of readText(path, options)) {
    if ((text += chunk).length <= MAX_YAML_LENGTH) continue;
    throw tooLarge(path, MAX_YAML_LENGTH, 'characters');
  }
  // The lines of a code fence around the file stay, as blank ones.
  text = text.replace(/^```\w*$/gm, '');
  const tokens = new Lexer().lex(text);
  for (let count = 0; !tokens.next().done; count++)
    if (count === MAX_TOKENS) throw tooLarge(path, MAX_TOKENS, 'tokens');
  const lineCounter = new LineCounter();
  const converter = new Converter(path, (offset) => lineCounter.linePos(offset).line);
  const { stackTraceLimit } = Error;
  try {
    // The parser keeps an error for each stray sign, and their stacks would fill memory.
    Error.stackTraceLimit = 0;
    // The check for repeated keys takes quadratic time.
    const parsed = parseAllDocuments(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
    Error.stackTraceLimit = stackTraceLimit;
    const documents = [...parsed].flatMap(({ errors, contents }) => {
      const [error] = errors;
      if (!error) return converter.itemOf(contents, 0);
      if (errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) throw located(tooDeep(), path);
      throw new DictoSaurusError(
        'FILE_INVALID',
        `${path}:${lineCounter.linePos(error.pos[0]).line}: this is not valid YAML (${error.message.slice(0, 100)}). ` +
          'Indent with spaces, and put quotes around a text that holds ": ".',
      );
    });
    return { documents: documents.filter(({ value }) => value !== null), items: converter.items };
  } catch (error) {
    Error.stackTraceLimit = stackTraceLimit;
    throw error instanceof RangeError ? located(tooDeep(), path) : error;
  }
}

function tooLarge(path: string, limit: number, unit: string): DictoSaurusError {
  return new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `${path} has over ${limit.toLocaleString('en')} ${unit} of YAML. Split it, or convert it to JSON.`,
  );
}
