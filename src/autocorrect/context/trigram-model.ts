import { detached } from '../../common/collections.js';
import type { Steps } from '../../common/steps.js';
import { hashOf } from '../lexicon/signatures.js';
import { BitReader, ModelWord } from './model-word.js';

/*
 * A back-off model of which words follow which, held as lifts. The lift of a pair is the natural
 * log of how much likelier its second word is after the first than anywhere. The lift of a triple
 * says the same of its third word after the first two, against after the second alone. So the log
 * chance of a run of words is the sum of its lifts, less the sum of its words' rarities.
 *
 * A word's hash chooses its page, and a page is read when one of its words is first wanted. It holds
 * the length of its text in two bytes, and that text, which is its words between spaces. In bits
 * follow each word's id, rarity, back-off, the length of its list, and that list.
 */

export const PAGES = 1024;
export const pageOf = (key: string): number => hashOf(key, 0x6a09e667) & (PAGES - 1);

export const SENTENCE_START = '<s>';
export const SENTENCE_END = '</s>';

/** The widths and the orders of code in a word's heading, and the step of a stored rarity. */
export const HEADING = { idOrder: 9, rarityBits: 7, lengthOrder: 7, rarityStep: 0.2 };

interface Page {
  /** Its words, with a space on each side of every one. */
  text: string;
  reader: BitReader;
  start: number;
}

const decoder = new TextDecoder();

function pageFrom(bytes: Uint8Array): Page {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const textEnd = 2 + view.getUint16(0);
  const text = ` ${decoder.decode(bytes.subarray(2, textEnd))} `;
  return { text, reader: new BitReader(view, 0), start: 8 * textEnd };
}

function wordOn({ text, reader, start }: Page, key: string): ModelWord | undefined {
  const wanted = key === '' || key.includes(' ') ? -1 : text.indexOf(` ${key} `);
  reader.position = start;
  for (let at = 0, id = 0; at <= wanted; at = text.indexOf(' ', at + 1)) {
    id += reader.code(HEADING.idOrder);
    const rarity = HEADING.rarityStep * reader.bits(HEADING.rarityBits);
    const backOff = 0 - reader.code(0);
    const length = reader.code(HEADING.lengthOrder);
    if (at === wanted) return new ModelWord(id, rarity, backOff, reader, length);
    reader.position += length;
  }
  return undefined;
}

export class TrigramModel {
  readonly #readPage: (page: number) => Uint8Array;
  readonly #pages = new Array<Page | undefined>(PAGES);
  /** Those that have been wanted. */
  readonly #words = new Map<string, ModelWord>();

  constructor(readPage: (page: number) => Uint8Array) {
    this.#readPage = readPage;
  }

  get(key: string): ModelWord | undefined {
    let word = this.#words.get(key);
    if (!word && (word = wordOn(this.#page(pageOf(key)), key)))
      this.#words.set(detached(key), word);
    return word;
  }

  /** The share of running text of each listed pair with a word, by the pair's other word. */
  *neighboursOf(key: string, side: 'before' | 'after'): Steps<Map<string, number>> {
    const shares = new Map<string, number>();
    const word = this.get(key);
    const followers = word?.pairLifts();
    for (let page = 0; word && page < PAGES; page++, yield) {
      for (const otherKey of this.#page(page).text.match(/\S+/g) ?? []) {
        const other = this.get(otherKey)!;
        const lift = side === 'after' ? followers!.get(other.id) : other.pairLift(word);
        if (lift !== undefined) shares.set(otherKey, Math.exp(lift - word.rarity - other.rarity));
      }
    }
    return shares;
  }

  #page(page: number): Page {
    return (this.#pages[page] ??= pageFrom(this.#readPage(page)));
  }
}
