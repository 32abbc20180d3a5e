import { ShortPattern } from '../../fuzz/metrics/short-pattern.js';
import { lowerCaseInPlace } from '../../text/tokens.js';
import type { Ranking } from '../ranking/rank.js';
import { USUAL_SLIP, MAX_SLIP, type WordHistory, type LineHistory } from '../ranking/setting.js';

/*
 * A text shows how well its writer spells, and which names it uses. A word is judged by the text up
 * to the end of its line and no further, so that a stream can answer each line at once and still
 * give the same result as the whole text.
 */

/** UTF-16 units of text that are remembered: about six pages. */
const WINDOW = 16_384;

/**
 * The prior for a writer's slip costs: a text starts as if it had this many slips of the usual
 * cost.
 */
const PRIOR_USUAL_SLIPS = 10;

/**
 * The prior for the rate of slips: a text starts as if it had this many, at one in a thousand
 * characters.
 */
const PRIOR_SLIPS = 0.5;

/** A shorter candidate occurs in nearly every text, so finding it says nothing. */
const SHORTEST_SOUGHT = 4;
const MOST_REPEATS = 4;

const CODE_WINDOW = 300;
const CODE_MARK = /[a-z][A-Z]|[A-Z]{2,}\b(?! [A-Z]{2})|[`@]|\w[._/][a-z]/g;

/** Shorter names are often one edit apart, and a text with more unknown words than this is junk. */
const SHORTEST_SIMILAR = 5;
const MOST_SIMILAR_TRIED = 300;

const pattern = new ShortPattern();

const LETTER = /\p{L}/u;

interface SeenWord {
  key: string;
  /** Where its line ends in the whole text. */
  end: number;
  slipChance: number;
  /** How much more than usual its likeliest slip costs, multiplied by `slipChance`. */
  excess: number;
}

function countWord(text: string, word: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(word); at >= 0 && count < most; at = text.indexOf(word, at + 1)) {
    if (!LETTER.test(text.charAt(at - 1) + text.charAt(at + word.length))) count++;
  }
  return count;
}

/** What the latest stretch of a text has shown. */
export class TextHistory {
  /** The piece being read, after the window before it. */
  #text = '';
  #lowerCase?: string;
  /** The length of all the text so far. */
  #length = 0;
  /** The distinct unknown words of the window, oldest first. */
  readonly #seen = new Map<string, SeenWord>();
  #slips = 0;
  #excess = 0;

  append(piece: string): void {
    this.#text = this.#text.slice(-WINDOW) + piece;
    this.#lowerCase = undefined;
    this.#length += piece.length;
  }

  /** Notes an unknown word of the line that ends at `end`, as it ranks by itself. */
  see(key: string, end: number, { ranked, asTyped }: Ranking): void {
    this.#forgetBefore(end - WINDOW);
    if (this.#seen.has(key)) return;
    const slipChance = 1 - asTyped;
    const slip = Math.min(MAX_SLIP, ranked[0]?.candidate.slip ?? MAX_SLIP);
    const excess = slipChance * (slip - USUAL_SLIP);
    this.#seen.set(key, { key, end, slipChance, excess });
    this.#excess += excess;
    this.#slips += slipChance;
  }

  /** In lower case. */
  windowTo(end: number): string {
    const at = this.#placeOf(end);
    this.#lowerCase ??= lowerCaseInPlace(this.#text);
    return this.#lowerCase.slice(Math.max(0, at - WINDOW), at);
  }

  /**
   * What the text shows up to the end of a line. Call `see` for all the line's unknown words first.
   */
  upTo(end: number): LineHistory {
    this.#forgetBefore(end - WINDOW);
    const at = this.#placeOf(end);
    const thousands = Math.min(at, WINDOW) / 1000;
    return {
      codeMarks: this.#text.slice(Math.max(0, at - CODE_WINDOW), at).match(CODE_MARK)?.length ?? 0,
      slipRate: Math.log((PRIOR_SLIPS + Math.max(0, this.#slips)) / (PRIOR_SLIPS + thousands)),
    };
  }

  #similarTo(key: string, window: string): string | undefined {
    if (key.length < SHORTEST_SIMILAR || this.#seen.size > MOST_SIMILAR_TRIED) return undefined;
    pattern.use(key);
    return [...this.#seen.values()].find(
      ({ key: other, slipChance }) =>
        slipChance < 0.5 &&
        Math.abs(other.length - key.length) <= 1 &&
        pattern.distanceTo(other, 0, other.length) === 1 &&
        ![`${other}s`, other.replace(/s$/, '')].includes(key) &&
        countWord(window, other, 2) === 2,
    )?.key;
  }

  #placeOf(end: number): number {
    return end - (this.#length - this.#text.length);
  }

  #forgetBefore(start: number): void {
    for (const old of this.#seen.values()) {
      if (old.end > start) break;
      this.#seen.delete(old.key);
      this.#slips -= old.slipChance;
      this.#excess -= old.excess;
    }
  }

  repeatsOf(key: string, end: number): number {
    return Math.max(0, countWord(this.windowTo(end), key, MOST_REPEATS + 1) - 1);
  }

  /** What the text shows about one unknown word. Call `see` for all those of its line first. */
  around(key: string, end: number, repeats: number, rivals: readonly string[]): WordHistory {
    const window = this.windowTo(end);
    const own = this.#seen.get(key)!;
    const slips = Math.max(0, this.#slips - own.slipChance);
    const rightWords = Math.max(0, this.#seen.size - 1 - slips);
    return {
      similarWord: repeats === 0 ? this.#similarTo(key, window) : undefined,
      slipOdds: Math.log((1 + slips) / (1 + rightWords)),
      excessSlipCost: (this.#excess - own.excess) / (slips + PRIOR_USUAL_SLIPS),
      used: new Set(
        rivals.filter((rival) => rival.length >= SHORTEST_SOUGHT && countWord(window, rival, 1)),
      ),
    };
  }
}
