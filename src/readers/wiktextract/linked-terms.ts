import type { Omissions } from '../shared/omissions.js';
import { bounded } from '../shared/tidying.js';
import { objectsOf, textOf, type Fields } from './fields.js';
import * as tags from './tags.js';

const CYRILLIC_STRESS = /(?<=\p{sc=Cyrl})[\u0300\u0301]/gu;

const withoutLengthMarks = bounded((text) =>
  text
    .normalize('NFD')
    .replace(/[\u0304\u0306]/g, '')
    .normalize('NFC'),
);

/** Reads the other terms that an entry names: its synonyms, lemmas, forms and so on. */
export class LinkedTerms {
  readonly #word: string;
  readonly #line: number;
  readonly #language: string;
  readonly #omissions: Omissions;

  constructor(word: string, line: number, language: string, omissions: Omissions) {
    this.#word = word;
    this.#line = line;
    this.#language = language;
    this.#omissions = omissions;
  }

  linked(links: Fields[]): { term: string; link: Fields }[] {
    return links
      .filter((link) => !tags.isMisspelling(link))
      .map((link) => ({ term: this.spelling(link.word), link }))
      .filter(({ term }) => term !== this.#word && this.#omissions.keepsTerm(term, this.#line));
  }

  /** The first linked term. Any others are mostly the rest of the gloss, cut at its commas. */
  firstOf(links: unknown): string[] {
    return this.linked(objectsOf(links).slice(0, 1)).map(({ term }) => term);
  }

  /** Without the marks of stress and length that only dictionaries write. */
  spelling(value: unknown): string {
    const text = textOf(value).replace(CYRILLIC_STRESS, '');
    return this.#language === 'la' ? withoutLengthMarks(text) : text;
  }
}
