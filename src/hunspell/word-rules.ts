import { BoundedCache } from '../common/collections.js';
import type { AcceptedWord, HunspellDictionary } from './dictionary.js';
import type { Replacement } from './replacements.js';

/** A dictionary, which is parsed only once a word is missing from the index. */
export interface RuleSource {
  dictionary: () => HunspellDictionary;
  /** The keys that have been removed from it. */
  removed: ReadonlySet<string>;
}

const REMEMBERED_KEYS = 20_000;

/** What the Hunspell dictionaries of a vocabulary accept. One of them saying so is enough. */
export class WordRules {
  readonly #sources: RuleSource[];
  readonly #answers = new BoundedCache<string, AcceptedWord | null>(REMEMBERED_KEYS);
  #slips?: Replacement[];

  constructor(sources: RuleSource[]) {
    this.#sources = sources;
  }

  get slips(): Replacement[] {
    return (this.#slips ??= this.#sources.flatMap(({ dictionary }) => dictionary().slips));
  }

  get relatedLetters(): Replacement[] {
    return this.#sources.flatMap(({ dictionary }) => dictionary().relatedLetters);
  }

  lookUp(key: string): AcceptedWord | undefined {
    let answer = this.#answers.get(key);
    if (answer === undefined) this.#answers.set(key, (answer = this.lookUpOnce(key) ?? null));
    return answer ?? undefined;
  }

  /** For a key that will not come again, such as a guess at what was meant. */
  lookUpOnce(key: string): AcceptedWord | undefined {
    for (const { dictionary, removed } of this.#sources) {
      const word = removed.has(key) ? undefined : dictionary().lookUp(key);
      if (word) return word;
    }
    return undefined;
  }
}
