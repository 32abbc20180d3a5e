import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseAllDocuments,
  type Scalar,
} from 'yaml';
import { DictoSaurusError } from '../../../errors.js';
import { readText, type TextOptions } from '../../input/text.js';
import { located } from '../../located.js';
import { isObject } from '../../shapes.js';
import type { Reader } from '../reader.js';
import { fieldNamed } from '../table/field-names.js';
import { type Item, MAX_NESTING, tooDeep } from './items.js';
import { ShapeReader } from './shapes.js';

/** The parser holds the whole file, in up to 500 bytes a token. An entry has about 40 tokens. */
const MAX_TOKENS = 1_500_000;
export const MAX_YAML_LENGTH = 8_000_000;

/** How many characters all the aliases of a file may stand for. */
const MAX_ALIASED = 32_000_000;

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

/** `null`, `true` and `3.10` are terms as written. Only a field that holds no term takes YAML's types. */
function valueOf({ value, source = '' }: Scalar, key?: string): unknown {
  if (typeof value === 'string' || source === '' || source === '~') return value;
  if (typeof value === 'number' && Number.isSafeInteger(value))
    return String(value) === source ? value : source;
  const field = key === undefined ? 'term' : fieldNamed(key)?.field;
  return field === 'term' ||
    (field && value !== null) ||
    (typeof value === 'object' && value !== null)
    ? source
    : value;
}

/** Turns the parser's nodes into JSON's values. */
class Converter {
  readonly items = new WeakMap<object, Item[]>();
  readonly #anchors = new Map<string, { value: unknown; size: number; height: number }>();
  readonly #file: string;
  readonly #lineAt: (offset: number) => number;
  #aliased = 0;
  #deepest = 0;

  constructor(file: string, lineAt: (offset: number) => number) {
    this.#file = file;
    this.#lineAt = lineAt;
  }

  itemOf(node: unknown, depth: number, key?: string): Item {
    if (!isAlias(node) && !isScalar(node) && !isMap(node) && !isSeq(node))
      return { value: null, line: 1 };
    const [start, end] = node.range ?? [0, 0];
    const line = this.#lineAt(start);
    if (isAlias(node)) return { value: this.#aliasOf(node.source, depth, line), line };
    if (depth > MAX_NESTING) throw located(tooDeep(), this.#file, line);
    const [aliased, deepest] = [this.#aliased, this.#deepest];
    this.#deepest = depth;
    let value: unknown;
    if (isScalar(node)) value = valueOf(node, key);
    else {
      const items = isSeq(node)
        ? node.items.map((each) => this.itemOf(each, depth + 1))
        : node.items.flatMap((pair) => this.#membersOf(pair.key, pair.value, depth + 1));
      value = isSeq(node)
        ? items.map((item) => item.value)
        : Object.fromEntries(items.map((item) => [item.key ?? '', item.value]));
      this.items.set(value as object, items);
    }
    const size = end - start + this.#aliased - aliased;
    if (node.anchor) this.#anchors.set(node.anchor, { value, size, height: this.#deepest - depth });
    this.#deepest = Math.max(deepest, this.#deepest);
    return { value, line };
  }

  #membersOf(keyNode: unknown, valueNode: unknown, depth: number): Item[] {
    const { value: name, line } = this.itemOf(keyNode, depth);
    if (typeof name !== 'string' && typeof name !== 'number') {
      throw new DictoSaurusError(
        'FILE_INVALID',
        `${this.#file}:${line}: a key is not a text. Put quotes around it.`,
      );
    }
    const key = String(name);
    const { value } = this.itemOf(valueNode, depth, key);
    if (key !== '<<') return [{ key, value, line }];
    const merged = [value].flat().filter(isObject).reverse();
    return merged.flatMap((object) => this.items.get(object) ?? []);
  }

  #aliasOf(name: string, depth: number, line: number): unknown {
    const place = `${this.#file}:${line}`;
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      throw new DictoSaurusError(
        'FILE_INVALID',
        `${place}: "*${name.slice(0, 40)}" refers to no anchor above it. If it is a term, put quotes around it.`,
      );
    }
    this.#deepest = Math.max(this.#deepest, depth + anchor.height);
    if (this.#deepest > MAX_NESTING) throw located(tooDeep(), this.#file, line);
    if ((this.#aliased += anchor.size) <= MAX_ALIASED) return anchor.value;
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${place}: the aliases stand for over ${MAX_ALIASED.toLocaleString('en')} characters. Use fewer.`,
    );
  }
}
