import { casingOf } from '../../text/casing.js';
import { lowerCaseFold, type Fold } from '../../text/fold.js';
import type { PairRecord } from '../records.js';
import type { Omissions } from '../shared/omissions.js';
import { bounded } from '../shared/tidying.js';
import type { Occurrence } from './scanner.js';

export interface CountedWord {
  key: string;
  spelling: string;
  /** How far `spelling` leads the others: a majority vote that needs no list of them. */
  lead: number;
  count: number;
  line: number;
}

/** Counts words and pairs of words, and settles how each word is spelt. */
export class WordCounter {
  readonly #words = new Map<string, CountedWord>();
  readonly #pairs = new Map<string, PairRecord & { line: number }>();
  readonly #fold: Fold;
  readonly #omissions: Omissions;
  #previous?: CountedWord;

  constructor(language: string, omissions: Omissions) {
    this.#fold = bounded(lowerCaseFold(language));
    this.#omissions = omissions;
  }

  get wordCount(): number {
    return this.#words.size;
  }

  get pairCount(): number {
    return this.#pairs.size;
  }

  add({ word, line, opens, follows }: Occurrence): void {
    const key = this.#fold(word);
    const counted = this.#words.get(key) ?? this.#newWord(key, word, line);
    if (counted) {
      counted.count++;
      if (!opens || casingOf(word) !== 'capitalised') vote(counted, word);
      if (follows && this.#previous) this.#addPair(this.#previous.key, counted.key, line);
    }
    this.#previous = counted;
  }

  /** Hands over and forgets the rarest words, leaving at most `keep`. */
  *takeWords(keep: number): Generator<CountedWord> {
    const counts = Float64Array.from(this.#words.values(), ({ count }) => count).sort();
    const highest = counts[counts.length - keep - 1];
    for (const word of this.#words.values()) {
      if (word.count > highest) continue;
      this.#words.delete(word.key);
      yield word;
    }
  }

  *takePairs(): Generator<PairRecord & { line: number }> {
    yield* this.#pairs.values();
    this.#pairs.clear();
  }

  #newWord(key: string, word: string, line: number): CountedWord | undefined {
    if (!this.#omissions.keepsTerm(word, line)) return undefined;
    // A copy, since a slice would keep its whole chunk in memory.
    const own = structuredClone(key);
    const counted = { key: own, spelling: own, lead: 0, count: 0, line };
    this.#words.set(own, counted);
    return counted;
  }

  #addPair(first: string, second: string, line: number): void {
    const both = `${first} ${second}`;
    const pair = this.#pairs.get(both);
    if (pair) pair.count++;
    else this.#pairs.set(both, { type: 'pair', first, second, count: 1, line });
  }
}

function vote(counted: CountedWord, word: string): void {
  const spelling = word.replaceAll('’', "'");
  if (spelling === counted.spelling) {
    counted.lead++;
  } else if (counted.lead > 0) {
    // Lower case wins a tie, as the capitals may be those of a heading.
    if (--counted.lead === 0 && spelling === counted.key) counted.spelling = counted.key;
  } else {
    counted.spelling = spelling === counted.key ? counted.key : structuredClone(spelling);
    counted.lead = 1;
  }
}
