import { checkString, invalidArgument } from '../common/arguments.js';
import { MAX_TERM_LENGTH } from '../common/limits.js';
import { Pacer } from '../common/pacer.js';
import type { Analyzer } from '../text/analyzer.js';
import { passagesOf } from '../text/passages.js';
import { Corpus, type CorpusWord } from './corpus.js';

const MOST_SPELLINGS = 2_000_000;

/** Counts documents into a corpus, for `withCorpus` and for the import of running text alike. */
export class CorpusCounter {
  readonly corpus: Corpus;
  readonly #countsPairs: boolean;
  /** By spelling, which spares folding each word again. */
  readonly #seen = new Map<string, CorpusWord>();
  /** By word, the number of the last document that had it. */
  readonly #lastDocument: number[] = [];
  #previous?: CorpusWord;
  #isEmpty = true;

  constructor(analyzer: Analyzer, { pairs }: { pairs: boolean }) {
    this.corpus = new Corpus(analyzer);
    this.#countsPairs = pairs;
  }

  /** Takes more of the current document, cut between words. */
  read(text: string): void {
    const { corpus } = this;
    for (const { term } of corpus.analyzer.tokenize(text)) {
      const word = this.#seen.get(term) ?? this.#enter(term);
      if (word) this.#count(word);
      this.#previous = word;
    }
  }

  /** A document without words is not counted. */
  endDocument(): void {
    this.#isEmpty = true;
    this.#previous = undefined;
  }

  #count(word: CorpusWord): void {
    const { corpus } = this;
    if (this.#isEmpty) corpus.documents++;
    this.#isEmpty = false;
    corpus.length++;
    word.count++;
    if (this.#lastDocument[word.id] !== corpus.documents) word.documents++;
    this.#lastDocument[word.id] = corpus.documents;
    if (this.#countsPairs && this.#previous) corpus.addPair(this.#previous, word, 1);
  }

  #enter(term: string): CorpusWord | undefined {
    if (term.length > MAX_TERM_LENGTH) return undefined;
    // A copy, since a slice would keep its whole document in memory.
    const spelling = term.length > 12 ? structuredClone(term) : term;
    const key = this.corpus.analyzer.fold(spelling);
    if (key === '' || key.length > MAX_TERM_LENGTH) return undefined;
    const word = this.corpus.enter(key, spelling);
    if (this.#seen.size === MOST_SPELLINGS) this.#seen.clear();
    this.#seen.set(spelling, word);
    return word;
  }
}

/** One streamed pass over documents. */
export async function learnCorpus(
  texts: Iterable<string> | AsyncIterable<string>,
  analyzer: Analyzer,
): Promise<Corpus> {
  const source = Object(texts) as object;
  if (!(Symbol.asyncIterator in source || Symbol.iterator in source))
    throw invalidArgument('texts', 'an iterable of strings, one for each document', texts);
  const counter = new CorpusCounter(analyzer, { pairs: true });
  const pacer = new Pacer();
  let number = 0;
  for await (const text of typeof texts === 'string' ? [texts] : texts) {
    for (const { passage } of passagesOf(checkString(`Document ${++number} of texts`, text))) {
      counter.read(passage);
      await pacer.pause();
    }
    counter.endDocument();
  }
  return counter.corpus;
}
