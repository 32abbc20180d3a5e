import type { DictionaryIndex, Gloss } from '../dictionary/dictionary-index.js';
import type { Meanings } from '../meaning/meaning-index.js';
import type { Form, Membership, Words } from '../repository/indexes.js';
import type { PronunciationRow } from '../sound/sound-index.js';
import { tidy, type Fold } from '../text/fold.js';
import type { Derivation, SenseLink, ThesaurusIndex } from '../thesaurus/thesaurus-index.js';

/** Gives the lists held under some keys. A key that is not held is left out. */
export type ListSource = (
  keys: readonly string[],
) => Promise<ReadonlyMap<string, readonly string[]>>;

export interface PlainData {
  definitions: ListSource;
  synonyms: ListSource;
  words(keys: readonly string[]): Promise<Words>;
  meanings?(): Promise<Meanings>;
}

export function plainMembership(
  key: string,
  term: string,
  sense: number,
  position: number,
): Membership {
  return {
    key,
    term,
    sense,
    partOfSpeech: null,
    role: position === 0 ? 'head' : 'target',
    position,
    weight: 1,
    count: 0,
    offensive: false,
    labels: [],
    builtIn: false,
    isRule: true,
  };
}

/**
 * Shows term → definitions and term → synonyms as senses: one for each definition, and one
 * one-way rule for each list of synonyms. Senses are numbered as they are met, so an index serves
 * a single job.
 */
export class PlainIndex implements DictionaryIndex, ThesaurusIndex {
  readonly #data: PlainData;
  readonly #fold: Fold;
  readonly #senses: { members: Membership[]; definition?: string }[] = [];
  readonly #memberships = new Map<string, Membership[]>();

  constructor(data: PlainData, fold: Fold) {
    this.#data = data;
    this.#fold = fold;
  }

  words(keys: readonly string[]): Promise<Words> {
    return this.#data.words(keys);
  }

  async membershipsOf(keys: readonly string[]): Promise<Membership[]> {
    const data = this.#data;
    const unmet = keys.filter((key) => !this.#memberships.has(key));
    const [definitions, synonyms, words] = await Promise.all([
      data.definitions(unmet),
      data.synonyms(unmet),
      data.words(unmet),
    ]);
    for (const key of unmet) {
      const term = words.get(key)?.spellings[0] ?? key;
      const heads = (definitions.get(key) ?? []).map((definition) =>
        this.#addSense([term], definition),
      );
      if (synonyms.has(key)) heads.push(this.#addSense([term, ...synonyms.get(key)!]));
      this.#memberships.set(key, heads);
    }
    return keys.flatMap((key) => this.#memberships.get(key)!);
  }

  async membersOf(senses: readonly number[]): Promise<Membership[]> {
    return senses.flatMap((sense) => this.#senses[sense].members);
  }

  async glossesOf(senses: readonly number[]): Promise<Gloss[]> {
    return senses.flatMap((sense) => {
      const definition = tidy(this.#senses[sense].definition ?? '');
      return definition === '' ? [] : { sense, definition, examples: [] };
    });
  }

  async meanings(): Promise<Meanings | undefined> {
    return this.#data.meanings?.();
  }

  async formsOf(): Promise<Form[]> {
    return [];
  }

  async linksOf(): Promise<SenseLink[]> {
    return [];
  }

  async derivationsOf(): Promise<Derivation[]> {
    return [];
  }

  async pronunciationsOf(): Promise<PronunciationRow[]> {
    return [];
  }

  async *allPronunciations(): AsyncGenerator<PronunciationRow[]> {}

  isBlockedPair(): boolean {
    return false;
  }

  /** Gives the membership of the first term, which heads the sense. */
  #addSense(terms: string[], definition?: string): Membership {
    const sense = this.#senses.length;
    const members = terms
      .map(tidy)
      .filter(Boolean)
      .map((term, position) => plainMembership(this.#fold(term), term, sense, position));
    this.#senses.push({ members, definition });
    return members[0];
  }
}
