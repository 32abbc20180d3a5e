import type { Fold } from '../text/fold.js';
import { affixFileOf, type AffixFile } from './affix-file.js';
import type { AffixedStem } from './affix-stripper.js';
import { Checker } from './checker.js';
import { Directives } from './directives.js';
import { hasFlag } from './flags.js';
import type { Replacement } from './replacements.js';
import { Spellings } from './spellings.js';

/** A dictionary as it is stored: the `.aff` file, and a line of `word TAB flags TAB fields` for each stem. */
export interface HunspellText {
  affixes: string;
  stems: string;
}

/** A word that a dictionary accepts. */
export interface AcceptedWord {
  spelling: string;
  /** The keys of its stems: several in a compound. */
  stems: string[];
  affixes: number;
  /** It has a stem marked `NOSUGGEST`. */
  isHidden: boolean;
}

const NUMBER = /^\p{Nd}+(?:[.,-]\p{Nd}+)*$/u;

/** Hunspell refuses a word that could be broken in ten places. */
const MOST_BREAKS = 9;

/** Accepts the keys of which Hunspell accepts some spelling. */
export class HunspellDictionary {
  /** Typical slips, from `REP` and `ph:`, and related letters, from `MAP`. Both are folded. */
  readonly slips: Replacement[];
  readonly relatedLetters: Replacement[];
  readonly #file: AffixFile;
  readonly #fold: Fold;
  readonly #checker: Checker;
  readonly #spellings: Spellings;

  constructor({ affixes, stems }: HunspellText, fold: Fold) {
    const file = (this.#file = affixFileOf(new Directives(affixes)));
    this.#fold = fold;
    this.#checker = new Checker(file, stems);
    this.#spellings = new Spellings(file, stems, fold);
    const foldWords = (text: string): string => text.split(' ').map(fold).join(' ');
    const folded = (replacements: Replacement[]): Replacement[] =>
      replacements
        .map((each) => ({ ...each, from: foldWords(each.from), to: foldWords(each.to) }))
        .filter(({ from, to }) => from !== to);
    this.slips = folded(this.#checker.slips);
    this.relatedLetters = folded(file.relatedLetters);
  }

  lookUp(key: string): AcceptedWord | undefined {
    const breaks = this.#file.breaks.reduce((sum, at) => sum + key.split(at).length - 1, 0);
    return this.#lookUp(key, breaks > MOST_BREAKS ? undefined : new Map());
  }

  /** `pieces` remembers what the pieces of a broken word gave. Without it, a word is not broken. */
  #lookUp(key: string, pieces?: Map<string, AcceptedWord | undefined>): AcceptedWord | undefined {
    const bare = key.replace(/(?<!\.)\.+$/, '');
    const dots = key.slice(bare.length);
    if (bare === '') return undefined;
    if (NUMBER.test(bare)) return { spelling: key, stems: [bare], affixes: 0, isHidden: false };
    let isForbidden = false;
    for (const word of this.#spellings.of(bare)) {
      const verdict = this.#checker.check(word) ?? (dots && this.#checker.check(`${word}.`));
      if (verdict === 'forbidden') isForbidden = true;
      else if (verdict) return this.#accepted(word + dots, verdict);
    }
    return isForbidden || !pieces ? undefined : this.#broken(key, pieces);
  }

  #accepted(word: string, forms: AffixedStem[]): AcceptedWord {
    const { output, noSuggest } = this.#file;
    return {
      spelling: output(word),
      stems: forms.map(({ stem }) => this.#fold(output(stem.word))),
      affixes: forms.flatMap((it) => [it.prefix, it.suffix, it.outer]).filter((it) => it?.add)
        .length,
      isHidden: forms.some(({ stem }) => hasFlag(stem, noSuggest)),
    };
  }

  /** By `BREAK`: each side of a hyphen is a word, or a word has a hyphen at one end. */
  #broken(key: string, pieces: Map<string, AcceptedWord | undefined>): AcceptedWord | undefined {
    const piece = (text: string): AcceptedWord | undefined => {
      if (!pieces.has(text)) pieces.set(text, this.#lookUp(text, pieces));
      return pieces.get(text);
    };
    for (const pattern of this.#file.breaks) {
      const mark = pattern.length > 1 ? pattern.replace(/^\^|\$$/, '') : pattern;
      if (mark !== pattern) {
        const atStart = pattern.startsWith('^');
        if (!(atStart ? key.startsWith(mark) : key.endsWith(mark))) continue;
        const word = piece(atStart ? key.slice(mark.length) : key.slice(0, -mark.length));
        if (word)
          return { ...word, spelling: atStart ? mark + word.spelling : word.spelling + mark };
        continue;
      }
      const first = key.indexOf(mark);
      // The second place comes first, so that a word that is listed with a hyphen stays whole.
      for (const at of first > 0 ? [key.indexOf(mark, first + 1), first] : []) {
        const right = at > 0 && piece(key.slice(at + mark.length));
        if (!right) continue;
        const start = key.slice(0, at);
        const left = piece(start) ?? (this.#file.compounds.hungarian && piece(start + mark));
        if (left) return joined(left, mark, right);
      }
    }
    return undefined;
  }
}

function joined(left: AcceptedWord, mark: string, right: AcceptedWord): AcceptedWord {
  return {
    spelling: left.spelling + (left.spelling.endsWith(mark) ? '' : mark) + right.spelling,
    stems: [...left.stems, ...right.stems],
    affixes: left.affixes + right.affixes,
    isHidden: left.isHidden || right.isHidden,
  };
}
