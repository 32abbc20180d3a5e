import type { Fold } from '../../text/fold.js';
import type { FormRecord, VocabularyRecord } from '../records.js';
import type { WiktionaryEntry } from './entry.js';

/**
 * Settles what only the whole file can tell, since a word's entries may lie anywhere in it: whether
 * a word is offensive in all its entries, and whether the lemma of a form is only a misspelling.
 */
export class WordStatuses {
  readonly #ordinary = new Set<string>();
  readonly #misspelt = new Set<string>();
  readonly #offensive = new Map<string, VocabularyRecord>();
  readonly #waiting: (FormRecord & { line?: number })[] = [];
  readonly #fold: Fold;

  constructor(fold: Fold) {
    this.#fold = fold;
  }

  /** Takes note of an entry, and gives those of its forms that need not wait. */
  *add(entry: WiktionaryEntry, line: number): Generator<VocabularyRecord> {
    const { word, isOffensive } = entry;
    if (entry.misspellings.length > 0) this.#misspelt.add(this.#fold(word));
    if (entry.meanings.length > 0) this.#mark(word, isOffensive, line);
    for (const form of entry.forms()) {
      this.#mark(form.term, isOffensive, line);
      yield form;
    }
    for (const form of entry.lemmas()) {
      if (!this.#ordinary.has(this.#fold(form.lemma))) {
        this.#waiting.push(form);
        continue;
      }
      if (form.kind !== 'variant') this.#mark(word, false, line);
      yield form;
    }
  }

  *finish(): Generator<VocabularyRecord> {
    for (const form of this.#waiting) {
      const lemma = this.#fold(form.lemma);
      const isOrdinary = this.#ordinary.has(lemma);
      const isOffensive = !isOrdinary && this.#offensive.has(lemma);
      if (!isOrdinary && !isOffensive && this.#misspelt.has(lemma)) continue;
      if (form.kind !== 'variant') this.#mark(form.term, isOffensive, form.line);
      yield form;
    }
    for (const [key, record] of this.#offensive) if (!this.#ordinary.has(key)) yield record;
  }

  #mark(term: string, isOffensive: boolean, line?: number): void {
    const key = this.#fold(term);
    if (isOffensive) this.#offensive.set(key, { type: 'word', term, status: 'offensive', line });
    else this.#ordinary.add(key);
  }
}
