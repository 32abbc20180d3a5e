import { stemmer } from 'stemmer';
import { BoundedCache } from '../common/collections.js';
import { createAnalyzer, type Analyzer } from '../text/analyzer.js';
import { primaryLanguage } from '../text/languages/index.js';

const CACHED_TERMS = 40_000;

/** Cuts definitions and descriptions alike into the stems by which they are compared. */
export class Stems {
  readonly language: string;
  readonly #analyzer: Analyzer;
  readonly #isEnglish: boolean;
  readonly #ofTerms = new BoundedCache<string, string[]>(CACHED_TERMS);
  /** The base of each form that the stemmer cannot undo: `foot` for `feet`. */
  readonly irregulars: ReadonlyMap<string, string>;

  /**
   * A stored index is shared by all readers, so the user's tokenizer and stop words are not used.
   */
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

  /** The stems of a word or phrase that is already folded. */
  ofTerm(key: string): string[] {
    let stems = this.#ofTerms.get(key);
    if (!stems) {
      stems = key
        .split(/[- ]/)
        .map((word) => this.ofKey(word))
        .filter(Boolean);
      this.#ofTerms.set(key, stems);
    }
    return stems;
  }
}
