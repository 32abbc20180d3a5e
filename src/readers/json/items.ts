import { DictoSaurusError } from '../../common/errors.js';
import { MAX_LONG_LINE_LENGTH } from '../../files/input/lines.js';
import { located } from '../shared/located-error.js';

/** Arrays and objects inside one another. A glossary needs about six. */
export const MAX_NESTING = 64;

/** How many items decide what the others are. */
export const SAMPLE_ITEMS = 200;

/** An element of an array, or a member of an object. */
export interface Item {
  key?: string;
  value: unknown;
  line: number;
}

export function tooDeep(): DictoSaurusError {
  return new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `arrays and objects are nested more than ${MAX_NESTING} deep. Flatten them.`,
  );
}

export function checkNesting(value: unknown, depth = 1): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_NESTING) throw tooDeep();
  for (const inner of Object.values(value)) checkNesting(inner, depth + 1);
  return value;
}

/** Of the quoted name that starts a member. A pattern would run out of stack on many escapes. */
function nameLength(member: string): number {
  let at = 1;
  while (at < member.length && member[at] !== '"') at += member[at] === '\\' ? 2 : 1;
  return at + 1;
}

/**
 * Cuts a JSON document at its outermost commas, so that only one item is held at a time. Parsing
 * and checking the pieces is left to `JSON.parse`.
 *
 * The chunk `["a", ["b",` gives the item `"a"`. The next chunk, ` "c"], "d"]`, gives `["b", "c"]`
 * and `"d"`.
 */
export class ItemSplitter {
  readonly #file: string;
  #opening = '';
  #depth = 0;
  #inString = false;
  #isEscaped = false;
  #line = 1;
  /** Where the item under way starts, or 0 between items. */
  #itemLine = 0;
  #held = '';

  constructor(file: string) {
    this.#file = file;
  }

  push(chunk: string): Item[] {
    const items: Item[] = [];
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const character = chunk[at];
      if (character === '\n') this.#line++;
      else if (this.#inString) {
        this.#inString = this.#isEscaped || character !== '"';
        this.#isEscaped = !this.#isEscaped && character === '\\';
      } else if (character === ' ' || character === '\t') continue;
      else if (this.#depth === 0) this.#open(character);
      else if (this.#depth === 1 && ',]}'.includes(character)) {
        if (this.#itemLine) items.push(this.#finish(chunk.slice(start, at)));
        if (character !== ',') this.#close(character);
      } else {
        if (!this.#itemLine) [this.#itemLine, start] = [this.#line, at];
        this.#step(character);
      }
    }
    if (this.#itemLine) this.#hold(chunk.slice(start));
    return items;
  }

  end(): void {
    if (this.#depth === 0) return;
    throw this.#invalid('the file ends before a quote or bracket is closed. Get a whole copy');
  }

  #open(character: string): void {
    if (this.#opening) {
      throw this.#invalid('more follows the JSON value. For one value a line, give --format jsonl');
    }
    if (character !== '[' && character !== '{') {
      throw this.#invalid('a JSON vocabulary starts with [ or {. Repair it, or give --format');
    }
    this.#opening = character;
    this.#depth = 1;
  }

  #close(character: string): void {
    if (character !== (this.#opening === '[' ? ']' : '}')) {
      throw this.#invalid(`${character} does not close ${this.#opening}. Repair the brackets`);
    }
    this.#depth = 0;
  }

  #step(character: string): void {
    if (character === '"') this.#inString = true;
    else if (character === ']' || character === '}') this.#depth--;
    else if ((character === '[' || character === '{') && ++this.#depth > MAX_NESTING) {
      throw located(tooDeep(), this.#file, this.#line);
    }
  }

  #hold(text: string): void {
    this.#held += text;
    if (this.#held.length <= MAX_LONG_LINE_LENGTH) return;
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${this.#file}:${this.#itemLine}: one item is longer than ` +
        `${MAX_LONG_LINE_LENGTH.toLocaleString('en')} characters. Make the list of entries the ` +
        'outermost value, or use JSON Lines.',
    );
  }

  #finish(rest: string): Item {
    this.#hold(rest);
    const [text, line] = [this.#held, this.#itemLine];
    [this.#held, this.#itemLine] = ['', 0];
    try {
      if (this.#opening === '[') return { value: JSON.parse(text), line };
      // Not parsed as an object: each new key would make the engine build a new shape.
      const colon = text.indexOf(':', nameLength(text));
      if (text[0] !== '"' || colon < 0)
        throw new SyntaxError('a quoted name and a colon should come first');
      const key = JSON.parse(text.slice(0, colon)) as string;
      return { key, value: JSON.parse(text.slice(colon + 1)), line };
    } catch (error) {
      throw located(error, this.#file, line);
    }
  }

  #invalid(problem: string): DictoSaurusError {
    const place = `${this.#file}:${this.#itemLine || this.#line}`;
    return new DictoSaurusError('FILE_INVALID', `${place}: ${problem}.`);
  }
}
