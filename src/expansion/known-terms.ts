import { distinct } from '../common/collections.js';
import type { SenseIndex, Words } from '../repository/indexes.js';

/** Says which words and phrases the dictionary and the thesaurus have. */
export class KnownTerms {
  readonly #dictionary: SenseIndex;
  readonly #thesaurus: SenseIndex;

  constructor(dictionary: SenseIndex, thesaurus: SenseIndex) {
    this.#dictionary = dictionary;
    this.#thesaurus = thesaurus;
  }

  inDictionary(keys: readonly string[]): Promise<Words> {
    return this.#dictionary.words(keys);
  }

  /** A thesaurus that the user supplies may have terms that the dictionary lacks. */
  inEachIndex(keys: readonly string[]): Promise<Words[]> {
    return Promise.all(
      distinct([this.#dictionary, this.#thesaurus]).map((each) => each.words(keys)),
    );
  }

  /** The keys that have a sense or a rule in the user's own sources. */
  async withOwnSenses(keys: string[]): Promise<Set<string>> {
    const memberships = keys.length > 0 ? await this.#thesaurus.membershipsOf(distinct(keys)) : [];
    return new Set(memberships.filter(({ builtIn }) => !builtIn).map(({ key }) => key));
  }
}
