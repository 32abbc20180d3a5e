import { isObject } from '../../common/arguments.js';

/** A JSON object. Editions of Wiktionary differ, so no field is taken to have its usual type. */
export type Fields = Record<string, unknown>;

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value.trim() : '';
}

export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.map(textOf).filter(Boolean) : [];
}

export function objectsOf(value: unknown): Fields[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

export function hasTag({ tags }: Fields, wanted: RegExp): boolean {
  return textsOf(tags).some((tag) => wanted.test(tag));
}
