import type { FormRecord } from '../../../src/readers/records.js';
import type { FormKind } from '../../../src/repository/types.js';
import { readList } from '../files.js';
import type { OpenClass } from '../wordnet.js';

/** Inflections, each once, without those that data/lists/false-forms.txt rules out. */
export class InflectionTable {
  readonly #byLemma = new Map<string, FormRecord[]>();
  readonly #terms = new Set<string>();
  readonly #falsePairs = new Set(readList('false-forms').flat());

  add(lemma: string, partOfSpeech: OpenClass, kind: FormKind, terms: string[]): void {
    for (const term of terms) {
      if (this.#falsePairs.has(`${term}<${lemma}`)) continue;
      if (this.formsOf(lemma, partOfSpeech, kind).includes(term)) continue;
      const record: FormRecord = { type: 'form', term, lemma, kind, partOfSpeech };
      this.#byLemma.set(lemma, [...this.recordsOf(lemma), record]);
      this.#terms.add(term);
    }
  }

  remove(isUnwanted: (record: FormRecord) => boolean): void {
    const unwanted = new Set(this.records().filter(isUnwanted));
    for (const { lemma } of unwanted) {
      this.#byLemma.set(
        lemma,
        this.recordsOf(lemma).filter((record) => !unwanted.has(record)),
      );
    }
    this.#terms.clear();
    for (const { term } of this.records()) this.#terms.add(term);
  }

  isForm(term: string): boolean {
    return this.#terms.has(term);
  }

  recordsOf(lemma: string): FormRecord[] {
    return this.#byLemma.get(lemma) ?? [];
  }

  formsOf(lemma: string, partOfSpeech: OpenClass, kind: FormKind): string[] {
    return this.recordsOf(lemma)
      .filter((record) => record.kind === kind && record.partOfSpeech === partOfSpeech)
      .map(({ term }) => term);
  }

  records(): FormRecord[] {
    return [...this.#byLemma.values()].flat();
  }
}
