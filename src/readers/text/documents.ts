import { CorpusCounter } from '../../corpus/corpus-counter.js';
import { createAnalyzer } from '../../text/analyzer.js';
import type { CorpusRecord } from '../records.js';

/** The most text without a space that is held back for the next chunk. */
const MAX_RUN = 8192;

/** Counts a text that arrives in chunks as a corpus, in which each line is a document. */
export class LineDocuments {
  readonly #language: string;
  #counter: CorpusCounter;
  #held = '';

  constructor(language: string) {
    this.#language = language;
    this.#counter = this.#newCounter();
  }

  get wordCount(): number {
    return this.#counter.corpus.words.size;
  }

  write(chunk: string): void {
    const lines = (this.#held + chunk).split('\n');
    const last = lines.pop()!;
    for (const line of lines) {
      this.#counter.read(line);
      this.#counter.endDocument();
    }
    const space = last.lastIndexOf(' ') + 1;
    const cut = last.length - space > MAX_RUN ? last.length : space;
    this.#counter.read(last.slice(0, cut));
    this.#held = last.slice(cut);
  }

  /** Hands over and forgets the counts so far. The writer adds up those of repeats. */
  *take(): Generator<CorpusRecord> {
    const { words, length, documents } = this.#counter.corpus;
    this.#counter = this.#newCounter();
    if (documents > 0) yield { type: 'corpus', count: length, documents };
    for (const { spelling: term, count, documents } of words.values())
      yield { type: 'corpus', term, count, documents };
  }

  /** The pairs are stored already, for the corrector. */
  #newCounter(): CorpusCounter {
    return new CorpusCounter(createAnalyzer({ language: this.#language }), { pairs: false });
  }
}
