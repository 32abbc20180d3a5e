import { checkFlag, checkInteger, checkOptions, invalidArgument } from '../../common/arguments.js';
import { distinct } from '../../common/collections.js';
import { windowsOf } from '../../text/k-grams.js';
import { normalEntry } from './normal-text.js';
import { TermMapping, type MappingOptions } from './term-mapping.js';

export interface NgramOptions extends MappingOptions {
  /** Put n − 1 pads before the entry, so that its start has grams of its own. */
  padStart?: boolean;
  /** Put n − 1 pads after it. */
  padEnd?: boolean;
  /** A no-break space unless given. */
  padChar?: string;
}

/** The length of a gram, wherever the user chooses it. */
export function checkGramLength(name: string, value: unknown): number {
  return checkInteger(name, value, 1, 64);
}

/** Every run of n characters, so that an entry is found from the middle of a word too. */
export class Ngrams extends TermMapping {
  readonly n: number;
  readonly padStart: boolean;
  readonly padEnd: boolean;
  readonly padChar: string;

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

  map(entry: string, caseSensitive = false, unicode = true): string[] {
    const separators = checkFlag('unicode', unicode) ? /\p{Z}+/gu : /\s+/g;
    const text = normalEntry(entry, caseSensitive).trim().replace(separators, ' ');
    if (text === '') return [];
    const pads = this.padChar.repeat(this.n - 1);
    const padded = (this.padStart ? pads : '') + text + (this.padEnd ? pads : '');
    return distinct(windowsOf(padded, this.n));
  }
}
