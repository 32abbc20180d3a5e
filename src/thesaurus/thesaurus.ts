import { checkChoice, checkFlag, checkLimit, checkOptions } from '../common/arguments.js';
import { roundScore } from '../common/collections.js';
import { inAnySpelling } from '../dictionary/other-spellings.js';
import type { IndexAccess } from '../repository/indexes.js';
import { checkPartOfSpeech, DEFAULT_LIMIT, lookUp } from '../repository/look-up.js';
import { RELATIONS, type PartOfSpeech, type Relation, type Scored } from '../repository/types.js';
import type { RankedNeighbour } from './ranking.js';
import { antonymsOf, relatedTo, synonymsOf, type Filter } from './related-terms.js';
import { inSameInflection } from './same-inflection.js';
import type { ThesaurusIndex } from './thesaurus-index.js';

/** Options of `synonymsOf`, `antonymsOf` and `relatedTo`. */
export interface ThesaurusOptions {
  /** Use only the term's senses with this part of speech. */
  partOfSpeech?: PartOfSpeech;
  /** The most results to give. The default is 10. */
  limit?: number;
  /** Include swear words and slurs. */
  offensive?: boolean;
  /** Give each word in the form that the term has: `purchased` for `bought`. */
  inflect?: boolean;
}

/** The thesaurus part of a `DictoSaurus`, which has the same methods. */
export class Thesaurus {
  /** @internal */
  readonly access: IndexAccess<ThesaurusIndex>;

  /** @internal */
  constructor(access: IndexAccess<ThesaurusIndex>) {
    this.access = access;
  }

  /** Gives words of like meaning, best first. */
  async synonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.#ranked(term, options, synonymsOf);
  }

  /** Gives words of opposite meaning, best first. */
  async antonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.#ranked(term, options, antonymsOf);
  }

  /**
   * Gives the words that have one relation to a term. `part` gives the term's parts, and `whole`
   * what it is a part of.
   */
  async relatedTo(term: string, relation: Relation, options?: ThesaurusOptions): Promise<Scored[]> {
    checkChoice('relation', relation, RELATIONS);
    return this.#ranked(term, options, (index, key, filter) =>
      relatedTo(index, key, relation, filter),
    );
  }

  async #ranked(
    term: string,
    options: ThesaurusOptions | undefined,
    find: (index: ThesaurusIndex, key: string, filter: Filter) => Promise<RankedNeighbour[]>,
  ): Promise<Scored[]> {
    const given = checkOptions(options);
    const limit = checkLimit(given.limit, DEFAULT_LIMIT);
    const filter = {
      partOfSpeech: checkPartOfSpeech(given.partOfSpeech),
      offensive: checkFlag('offensive', given.offensive),
    };
    const inflect = checkFlag('inflect', given.inflect);
    const ranked = await lookUp(this.access, term, async (index, key) => {
      const lemmas = await inAnySpelling(index, key, (spelling) => find(index, spelling, filter));
      return inflect ? inSameInflection(index, lemmas) : lemmas;
    });
    return ranked.slice(0, limit).map(({ term, score }) => ({ term, score: roundScore(score) }));
  }
}
