import {
  checkChoice,
  checkFlag,
  checkLimit,
  checkOptions,
  checkTerm,
} from '../common/arguments.js';
import { roundScore } from '../common/collections.js';
import { fetching } from '../common/steps.js';
import { inAnySpelling } from '../dictionary/other-spellings.js';
import type { Access, Job } from '../repository/access.js';
import { checkPartOfSpeech, DEFAULT_LIMIT } from '../repository/look-up.js';
import { RELATIONS, type PartOfSpeech, type Relation, type Scored } from '../repository/types.js';
import type { Analyzer } from '../text/analyzer.js';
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

type Search = (index: ThesaurusIndex, key: string, filter: Filter) => RankedNeighbour[];

/** Checks the arguments, and gives the search that they ask for. */
export function thesaurusSearch(
  { fold }: Analyzer,
  search: Search,
  term: string,
  options?: ThesaurusOptions,
): (index: ThesaurusIndex) => Scored[] {
  const given = checkOptions(options);
  const limit = checkLimit(given.limit, DEFAULT_LIMIT);
  const filter = {
    partOfSpeech: checkPartOfSpeech(given.partOfSpeech),
    offensive: checkFlag('offensive', given.offensive),
  };
  const inflect = checkFlag('inflect', given.inflect);
  const key = fold(checkTerm(term));
  return (index) => {
    const lemmas = inAnySpelling(index, key, (spelling) => search(index, spelling, filter));
    return (inflect ? inSameInflection(index, lemmas) : lemmas)
      .slice(0, limit)
      .map(({ term, score }) => ({ term, score: roundScore(score) }));
  };
}

export function thesaurusJob(
  ...call: Parameters<typeof thesaurusSearch>
): Job<ThesaurusIndex, Scored[]> {
  const search = thesaurusSearch(...call);
  return (index) => fetching(() => search(index));
}

/** The thesaurus part of a `DictoSaurus`, which has the same methods. */
export class Thesaurus {
  /** @internal */
  readonly access: Access<ThesaurusIndex>;

  /** @internal */
  constructor(access: Access<ThesaurusIndex>) {
    this.access = access;
  }

  /** Gives words of like meaning, best first. */
  async synonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.access.read(thesaurusJob(this.access.analyzer, synonymsOf, term, options));
  }

  /** Gives words of opposite meaning, best first. */
  async antonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.access.read(thesaurusJob(this.access.analyzer, antonymsOf, term, options));
  }

  /**
   * Gives the words that have one relation to a term. `part` gives the term's parts, and `whole`
   * what it is a part of.
   */
  async relatedTo(term: string, relation: Relation, options?: ThesaurusOptions): Promise<Scored[]> {
    checkChoice('relation', relation, RELATIONS);
    const search: Search = (index, key, filter) => relatedTo(index, key, relation, filter);
    return this.access.read(thesaurusJob(this.access.analyzer, search, term, options));
  }
}
