import { checkFlag } from '../../common/arguments.js';
import { distinct } from '../../common/collections.js';
import { normalEntry } from './normal-text.js';
import { TermMapping } from './term-mapping.js';

/** A mapping whose terms are the matches of a pattern. */
abstract class Runs extends TermMapping {
  protected abstract pattern(unicode: boolean): RegExp;

  map(entry: string, caseSensitive = false, unicode = true): string[] {
    const pattern = this.pattern(checkFlag('unicode', unicode));
    return distinct(normalEntry(entry, caseSensitive).match(pattern) ?? []);
  }
}

/** The pieces between spaces: `r2-d2 unit` gives `r2-d2` and `unit`. */
export class Tokens extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /\P{Z}+/gu : /\S+/g;
  }
}

// Below, a mark stays with its letter: without their vowel signs, Hindi and Thai words fall apart.

/** Runs of letters: `r2-d2 unit` gives `r`, `d` and `unit`. */
export class Alpha extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /\p{L}[\p{L}\p{M}]*/gu : /[A-Za-z]+/g;
  }
}

/** Runs of letters and digits together: `r2-d2 unit` gives `r2`, `d2` and `unit`. */
export class AlphaAndNumeric extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /(?:\p{L}\p{M}*|[\p{Nd}\p{Nl}])+/gu : /[A-Za-z0-9]+/g;
  }
}

/** Runs of letters, and runs of digits, apart: `r2-d2 unit` gives `r`, `2`, `d` and `unit`. */
export class AlphaOrNumeric extends Runs {
  protected pattern(unicode: boolean): RegExp {
    return unicode ? /\p{L}[\p{L}\p{M}]*|[\p{Nd}\p{Nl}]+/gu : /[A-Za-z]+|[0-9]+/g;
  }
}
