import { checkFlag, checkInteger, checkOptions, invalidArgument } from '../../common/arguments.js';
import { distinct } from '../../common/collections.js';
import { windowsOf } from '../../text/k-grams.js';
import { normalEntry } from './normal-text.js';
import { TermMapping, type MappingOptions } from './term-mapping.js';

/** Options of `Ngrams`. */
export interface NgramOptions extends MappingOptions {
  /** Put n − 1 pads before the entry, so that its start has grams of its own. */
  padStart?: boolean;
  /** Put n − 1 pads after it. */
  padEnd?: boolean;
  /** The character to pad with. The default is a no-break space. */
  padChar?: string;
}

/** The length of a gram, wherever the user chooses it. */
export function checkGramLength(name: string, value: unknown): number {
  return checkInteger(name, value, 1, 64);
}

/**
 * Cuts an entry into every run of n characters, so that it is found from the middle of a word too.
 *
 * @example
 * console.log(new Ngrams(3).map('table')); // → [ 'tab', 'abl', 'ble' ]
 */
export class Ngrams extends TermMapping {
  /** The length of each n-gram. */
  readonly n: number;
  /** Whether the start of an entry is padded. */
  readonly padStart: boolean;
  /** Whether the end of an entry is padded. */
  readonly padEnd: boolean;
  /** The character that entries are padded with. */
  readonly padChar: string;

  /** Takes the length of the n-grams. */
  constructor(n: number, options?: NgramOptions) {
    super(options);
    const { padStart, padEnd, padChar = '\u00a0' } = checkOptions(options);
    if (typeof padChar !== 'string' || !/^.$/su.test(padChar))
      throw invalidArgument('padChar', 'one character', padChar);
    this.n = checkGramLength('n', n);
    this.padStart = checkFlag('padStart', padStart);
    this.padEnd = checkFlag('padEnd', padEnd);
    this.padChar = padChar;
  }

  /** Gives the distinct n-grams of an entry, in order. */
  map(entry: string, caseSensitive = false, unicode = true): string[] {
    const separators = checkFlag('unicode', unicode) ? /\p{Z}+/gu : /\s+/g;
    const text = normalEntry(entry, caseSensitive).trim().replace(separators, ' ');
    if (text === '') return [];
    const pads = this.padChar.repeat(this.n - 1);
    const padded = (this.padStart ? pads : '') + text + (this.padEnd ? pads : '');
    return distinct(windowsOf(padded, this.n));
  }
}
