import { DictoSaurusError } from '../common/errors.js';
import type { Analyzer } from '../text/analyzer.js';
import { withoutClitic } from '../text/affixes.js';
import { usualSpelling } from '../text/casing.js';
import { bm25Idf } from './idf.js';
import { PairCounts } from './pair-counts.js';

/** A word of the user's documents. Numbers and codes are words here, as they are to a search engine. */
export interface CorpusWord {
  readonly id: number;
  readonly key: string;
  /** In lower case if the documents ever have it so. */
  spelling: string;
  count: number;
  documents: number;
}

/** All of Wikipedia has fewer. */
export const MAX_CORPUS_WORDS = 10_000_000;

/** What the user's documents hold: their words, the pairs of them, and how many documents have each. */
export class Corpus {
  readonly analyzer: Analyzer;
  documents = 0;
  /** How many words long all the documents are. */
  length = 0;
  readonly #words = new Map<string, CorpusWord>();
  /** For `men`, the word `men's`: engines cut a clitic off. */
  readonly #withClitic = new Map<string, CorpusWord>();
  readonly #pairs = new PairCounts();

  constructor(analyzer: Analyzer) {
    this.analyzer = analyzer;
  }

  get words(): ReadonlyMap<string, CorpusWord> {
    return this.#words;
  }

  /** The word for a spelling, which starts with no counts. */
  enter(key: string, spelling: string): CorpusWord {
    let word = this.#words.get(key);
    if (word) {
      word.spelling = usualSpelling(word.spelling, spelling);
      return word;
    }
    if (this.#words.size === MAX_CORPUS_WORDS) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `A corpus holds at most ${MAX_CORPUS_WORDS} different words. Give it fewer documents.`,
      );
    }
    this.#words.set(key, (word = { id: this.#words.size, key, spelling, count: 0, documents: 0 }));
    if (key.includes("'")) this.#withClitic.set(withoutClitic(key, this.analyzer.language), word);
    return word;
  }

  addPair(first: CorpusWord, second: CorpusWord, count: number): void {
    this.#pairs.add(first.id, second.id, count);
  }

  pairCount(first: string, second: string): number {
    const [a, b] = [this.#words.get(first), this.#words.get(second)];
    return a && b ? this.#pairs.get(a.id, b.id) : 0;
  }

  /** Whether a search for this word or phrase could find anything. */
  has(key: string): boolean {
    return this.documentsWith(key) > 0;
  }

  /** For a phrase it is at most this many, going by its words and the pairs that a space parts. */
  documentsWith(key: string): number {
    if (this.#words.has(key)) return this.#documentsWithWord(key);
    const tokens = this.analyzer.tokenize(key);
    const keys = tokens.map(({ term }) => this.analyzer.fold(term));
    let documents = tokens.length > 0 ? Infinity : 0;
    keys.forEach((word, at) => {
      documents = Math.min(documents, this.#documentsWithWord(word));
      const isSpaced = at > 0 && key.slice(tokens[at - 1].end, tokens[at].start) === ' ';
      if (isSpaced && !this.#pairs.isFull)
        documents = Math.min(documents, this.pairCount(keys[at - 1], word));
    });
    return documents;
  }

  /** BM25's inverse document frequency, for a term in this many documents. */
  idfOf(documents: number): number {
    return bm25Idf(documents, this.documents);
  }

  #documentsWithWord(key: string): number {
    const documents = this.#words.get(key)?.documents ?? 0;
    return Math.min(this.documents, documents + (this.#withClitic.get(key)?.documents ?? 0));
  }
}
