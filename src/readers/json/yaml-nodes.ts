import { isAlias, isMap, isScalar, isSeq, type Scalar } from 'yaml';
import { isObject } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { located } from '../shared/located-error.js';
import { fieldNamed } from '../table/field-names.js';
import { type Item, MAX_NESTING, tooDeep } from './items.js';

/** How many characters all the aliases of a file may stand for. */
const MAX_ALIASED = 32_000_000;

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
export class Converter {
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
