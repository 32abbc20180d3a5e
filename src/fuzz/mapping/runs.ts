import { checkFlag } from '../../common/arguments.js';
import { distinct } from '../../common/collections.js';
import { normalEntry } from './normal-text.js';
import { TermMapping } from './term-mapping.js';

/** A mapping whose terms are the matches of a pattern. */
export abstract class Runs extends TermMapping {
  protected abstract pattern(unicode: boolean): RegExp;

  /** Gives the distinct terms of an entry, in order. */
  map(entry: string, caseSensitive = false, unicode = true): string[] {
    const pattern = this.pattern(checkFlag('unicode', unicode));
    return distinct(normalEntry(entry, caseSensitive).match(pattern) ?? []);
  }
}

/**
 * Cuts an entry at its spaces.
 *
 * @example
 * console.log(new Tokens().map('r2-d2 unit')); // → [ 'r2-d2', 'unit' ]
 */
export class Tokens extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /\P{Z}+/gu : /\S+/g;
  }
}

// Below, a mark stays with its letter: without their vowel signs, Hindi and Thai words fall apart.

/**
 * Cuts an entry into runs of letters.
 *
 * @example
 * console.log(new Alpha().map('r2-d2 unit')); // → [ 'r', 'd', 'unit' ]
 */
export class Alpha extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /\p{L}[\p{L}\p{M}]*/gu : /[A-Za-z]+/g;
  }
}

/**
 * Cuts an entry into runs of letters and digits together.
 *
 * @example
 * console.log(new AlphaAndNumeric().map('r2-d2 unit')); // → [ 'r2', 'd2', 'unit' ]
 */
export class AlphaAndNumeric extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /(?:\p{L}\p{M}*|[\p{Nd}\p{Nl}])+/gu : /[A-Za-z0-9]+/g;
  }
}

/**
 * Cuts an entry into runs of letters and, apart from them, runs of digits.
 *
 * @example
 * console.log(new AlphaOrNumeric().map('r2-d2 unit')); // → [ 'r', '2', 'd', 'unit' ]
 */
export class AlphaOrNumeric extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /\p{L}[\p{L}\p{M}]*|[\p{Nd}\p{Nl}]+/gu : /[A-Za-z]+|[0-9]+/g;
  }
}
