import type { FormKind, PartOfSpeech } from '../../repository/types.js';

/** A regular way to make a word from a stem: `tries` is `try` with `ies` in place of `y`. */
export interface Suffix {
  ending: string;
  /** What the ending takes the place of. */
  replaces?: string;
  /** The stem's last letter is doubled before it: `logged`. */
  doubles?: boolean;
  /** The stems that take it, if not all do. */
  stems?: RegExp;
  /** The inflections that it marks. A suffix without any makes a new word. */
  kinds?: readonly FormKind[];
}

/** All that is particular to one language. */
export interface LanguageProfile {
  /** Function words, which are never expanded. */
  stopWords: readonly string[];
  /** Stop words that are nouns or names too: `can opener`, `free will`. */
  nounStopWords: ReadonlySet<string>;
  /** The accented letters that each plain one may be typed for. */
  accents: Readonly<Record<string, string | undefined>>;
  /** Function words that give away a line in another language. */
  foreignWords: ReadonlySet<string>;
  /** Unicode's names of its scripts. Unless given, `Intl` is asked. */
  scripts?: readonly string[];
  /** It pairs I with ı, and İ with i. Stored keys depend on this. */
  hasDotlessI: boolean;
  capitalisesNouns: boolean;
  /** What stands before a name, and whose full stop ends no sentence. */
  titles: RegExp;
  /** What an apostrophe may join to any word: `dog's`, `l'homme`, `Ankara'da`. */
  clitic: RegExp;
  /** The rows of letters on its usual keyboard. */
  keyboard: readonly string[];
  /** The ways that a word of the letters a to z may sound. Stored signatures depend on this. */
  soundsOf?: (word: string) => string[];
  /** Those that writers put before any word. */
  prefixes: readonly string[];
  /** Those that learners mix up: `unpossible`. */
  negativePrefixes: readonly string[];
  suffixes: readonly Suffix[];
  /** All that may follow a stem, by rule or not, and nothing too. */
  endings: ReadonlySet<string>;
  /** For a word, the others that writers take for it. */
  confusables: ReadonlyMap<string, readonly string[]>;
  /** Each under its letters alone: `what's` under `whats`. */
  contractions: ReadonlyMap<string, string>;
  /** A pattern in UK spellings that writers apply to any word, and what US spelling has for it. */
  ukSpelling?: [pattern: RegExp, us: string];
  /** Small words that end compounds: `rollup`. */
  particles: readonly string[];
  /** Words that are a slip whenever they stand twice in a row, as `had` and `that` are not. */
  neverDoubled: ReadonlySet<string>;
  /** Words other than names that always have a capital, unless such a word as this follows. */
  capitalWords: ReadonlyMap<string, string>;
  afterVariable: RegExp;
  /** The words that negate. */
  negators: readonly string[];
  /** Where a word matches `typed`, an affix negates it, and so must its replacement be: by `kept`. */
  negations: readonly { typed: RegExp; kept: RegExp }[];
  /** How people describe a word: what may come first and says nothing, and what shows its part of speech. */
  descriptions: {
    preamble: RegExp;
    /** Words that only stand in for the one described. */
    placeholders: ReadonlySet<string>;
    /** Words that open the description of a person, any one as well as another. */
    people: readonly string[];
    openings: readonly { pattern: RegExp; partOfSpeech: PartOfSpeech }[];
  };
}

/** What is assumed of a language that has no profile of its own. */
export const ANY_LANGUAGE: LanguageProfile = {
  stopWords: [],
  nounStopWords: new Set(),
  accents: { a: 'áàâäãå', c: 'ç', e: 'éèêë', i: 'íìîï', n: 'ñ', o: 'óòôöõ', u: 'úùûü' },
  foreignWords: new Set(),
  hasDotlessI: false,
  capitalisesNouns: false,
  titles: /^(?:Dr|Prof|St|[A-HJ-Z])$/,
  clitic: /^\p{L}{1,2}['’]/u,
  keyboard: ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'],
  prefixes: [],
  negativePrefixes: [],
  suffixes: [],
  endings: new Set(),
  confusables: new Map(),
  contractions: new Map(),
  particles: [],
  neverDoubled: new Set(),
  capitalWords: new Map(),
  afterVariable: /^$/,
  negators: [],
  negations: [],
  descriptions: { preamble: /^$/, placeholders: new Set(), people: [], openings: [] },
};
