import { stemmer } from 'stemmer';
import { createAnalyzer, type Analyzer } from '../text/analyzer.js';
import { primaryLanguage } from '../text/languages/index.js';

/** Cuts definitions and descriptions alike into the stems by which they are compared. */
export class Stems {
  readonly language: string;
  readonly #analyzer: Analyzer;
  readonly #isEnglish: boolean;
  /** The base of each form that the stemmer cannot undo: `foot` for `feet`. */
  readonly irregulars: ReadonlyMap<string, string>;

  /** A stored index is shared by all readers, so the user's tokenizer and stop words have no say. */
  constructor(language: string, irregulars: ReadonlyMap<string, string> = new Map()) {
    this.language = language;
    this.#analyzer = createAnalyzer({ language });
    this.#isEnglish = primaryLanguage(language) === 'en';
    this.irregulars = irregulars;
  }

  keysOf(text: string): string[] {
    const { tokenize, fold } = this.#analyzer;
    return tokenize(text).flatMap(({ term }) => fold(term).split(/[- ]/));
  }

  /** Empty for a stop word. */
  ofKey(key: string): string {
    if (this.#analyzer.stopWords.has(key)) return '';
    return this.#isEnglish ? stemmer(this.irregulars.get(key) ?? key.replace(/'s$/, '')) : key;
  }

  /** Quicker than `of`, for what is already a key. */
  ofTerm(key: string): string[] {
    return key
      .split(/[- ]/)
      .map((word) => this.ofKey(word))
      .filter(Boolean);
  }

  of(text: string): string[] {
    return this.keysOf(text)
      .map((key) => this.ofKey(key))
      .filter(Boolean);
  }
}
