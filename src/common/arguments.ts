import { DictoSaurusError } from './errors.js';
import { DEFAULT_K, K_RANGE, MAX_TERM_LENGTH } from './limits.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function invalidArgument(name: string, expected: string, value: unknown): DictoSaurusError {
  return new DictoSaurusError(
    'INVALID_ARGUMENT',
    `${name} must be ${expected}, but is ${describe(value)}.`,
  );
}

export function checkString(name: string, value: unknown, maxLength = Infinity): string {
  if (typeof value !== 'string') throw invalidArgument(name, 'a string', value);
  if (value.length > maxLength) {
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${name} has ${value.length} characters, and the limit is ${maxLength}. Shorten or split it.`,
    );
  }
  return value;
}

export function checkTerm(value: unknown, name = 'term'): string {
  return checkString(name, value, MAX_TERM_LENGTH);
}

export function checkOptions<Options extends object>(
  options: Options | undefined,
): Partial<Options> {
  if (options === undefined) return {};
  if (typeof options === 'object' && options !== null && !Array.isArray(options)) return options;
  throw invalidArgument('options', 'an object', options);
}

export function checkLimit(limit: unknown, fallback: number, name = 'limit'): number {
  if (limit === undefined) return fallback;
  if (limit === Infinity || (Number.isInteger(limit) && (limit as number) > 0)) {
    return limit as number;
  }
  throw invalidArgument(name, 'a whole number of 1 or more', limit);
}

export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) {
    return value;
  }
  throw invalidArgument(name, `a whole number from ${min} to ${max}`, value);
}

export function checkFraction(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw invalidArgument(name, 'a number from 0 to 1', value);
}

export function checkFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw invalidArgument(name, 'true or false', value);
}

export function checkChoice<Choice>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw invalidArgument(name, `one of ${choices.join(', ')}`, value);
}

export function checkFunction<Value>(name: string, value: Value): Value {
  if (typeof value === 'function') return value;
  throw invalidArgument(name, 'a function', value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** One string, or any collection of them. */
export function checkStrings(name: string, value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (!isIterable(value)) throw invalidArgument(name, 'a string or a list of strings', value);
  return Array.from(value, (item) => checkString(`Each item of ${name}`, item));
}

export function checkK(k: unknown = DEFAULT_K): number {
  return checkInteger('k', k, K_RANGE.min, K_RANGE.max);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
