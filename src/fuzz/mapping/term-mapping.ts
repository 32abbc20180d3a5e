import { checkInteger, checkOptions, invalidArgument } from '../../common/arguments.js';

/** Options of every `TermMapping`. */
export interface MappingOptions {
  /** How much less each term matters than the one before, between 0 and 1. The default is 0.1. */
  termDecay?: number;
}

/** Cuts an entry into the terms that it can be found by. Extend it to cut in your own way. */
export abstract class TermMapping {
  /** How much less each term matters than the one before. */
  readonly termDecay: number;

  /** Makes a mapping. */
  constructor(options?: MappingOptions) {
    const { termDecay = 0.1 } = checkOptions(options);
    if (typeof termDecay !== 'number' || !(termDecay > 0 && termDecay < 1))
      throw invalidArgument('termDecay', 'a number above 0 and below 1', termDecay);
    this.termDecay = termDecay;
  }

  /**
   * Gives the distinct terms of an entry, in order. They are lower case unless `caseSensitive` is
   * true.
   */
  abstract map(entry: string, caseSensitive?: boolean, unicode?: boolean): Iterable<string>;

  /** Gives the weight of the term at an index, counted from 0. */
  tpFromTermIdx(termIdx: number): number {
    return (1 - this.termDecay) ** checkInteger('termIdx', termIdx, 0, Number.MAX_SAFE_INTEGER);
  }
}
