import type * as Package from '../../src/index.js';

export function loadPackage(): Promise<typeof Package>;

/** Lookups at distance 2 in SymSpell's own English. */
export function loadSymSpell(): Promise<
  Record<'all' | 'best' | 'compound', (text: string) => { term: string }[]>
>;

export function loadNspell(
  dictionary?: 'dictionary-en' | 'dictionary-en-gb',
): Promise<{ correct(word: string): boolean; suggest(word: string): string[] }>;
