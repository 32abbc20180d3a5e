import type { Words } from '../../repository/indexes.js';
import { accentedFormsOf, withoutAccents } from '../../text/accents.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { pluralsOf, singularsOf } from '../../text/plurals.js';
import { scriptTestFor } from '../../text/scripts.js';
import { spacedQuantity } from '../../text/units.js';
import type { Expander } from '../expander.js';

/** Another way to write a word, which no table lists. */
export interface Guess {
  term: string;
  kind: 'variant' | 'inflection';
  /** Neither the dictionary nor the corpus has it. */
  unattested?: boolean;
  /** The dictionary describes this spelling, so its alternatives are used too. */
  isExpandable?: boolean;
  /** The word that the key is taken to be the plural of. */
  singular?: string;
}

const LETTERS = /^[\p{L}\p{M}]{2,32}$/u;
const NAME_AND_NUMBER = /^(\p{L}+)(\d+)$/u;

// These were set by judgement, with a look at the guesses for a few dozen words.
/** `paris` is far commoner than `pari`, and so no plural of it. */
const MOST_PLURAL_RATIO = 4;
/** With shorter or rarer parts, words fall apart by chance: `car pet`, `mush room`. */
const SHORTEST_PART = 4;
const COMMON_PART = 1e-5;

const NOTHING: Words = { has: () => false, get: () => undefined };

/** Guesses from the words that are in memory. An index behind callbacks is not asked. */
export class Guesser {
  readonly #expander: Expander;
  readonly #words: Words;
  readonly #profile: LanguageProfile;

  constructor(expander: Expander) {
    const words = expander.dictionary.words([]);
    this.#expander = expander;
    this.#words = words.phrasesOpenedBy ? words : NOTHING;
    this.#profile = expander.profile;
  }

  /** `hasForms` says that the dictionary lists the inflections of the key, so none are guessed. */
  guessesFor(key: string, hasForms: boolean): Guess[] {
    if (!LETTERS.test(key)) return this.#ofCode(key);
    if (!scriptTestFor(this.#expander.analyzer.language).test(key)) return [];
    return [...this.#accents(key), ...this.#splits(key), ...(hasForms ? [] : this.#numbers(key))];
  }

  #inCorpus(key: string): boolean {
    const { corpus } = this.#expander;
    if (!corpus) return false;
    const at = key.indexOf(' ');
    return at < 0
      ? corpus.words.has(key)
      : corpus.pairCount(key.slice(0, at), key.slice(at + 1)) > 0;
  }

  #isAttested(key: string): boolean {
    return this.#inCorpus(key) || this.#words.get(key)?.offensive === false;
  }

  /** `128gb`, `iphone15`. */
  #ofCode(key: string): Guess[] {
    const quantity = spacedQuantity(key);
    if (quantity) return [{ term: quantity, kind: 'variant' }];
    const [, name, number] = NAME_AND_NUMBER.exec(key) ?? [];
    if (!name) return [];
    const term = `${name} ${number}`;
    const isSafe = this.#inCorpus(term) || (name.length >= SHORTEST_PART && this.#words.has(name));
    return isSafe ? [{ term, kind: 'variant' }] : [];
  }

  #accents(key: string): Guess[] {
    const bare = withoutAccents(key);
    if (bare !== key) return [{ term: bare, kind: 'variant', isExpandable: true }];
    return accentedFormsOf(key, this.#profile)
      .filter((term) => this.#words.has(term) || this.#inCorpus(term))
      .map((term) => ({ term, kind: 'variant' }));
  }

  #splits(key: string): Guess[] {
    const { stopWords } = this.#expander.analyzer;
    const { prefixes, endings } = this.#profile;
    const spellings = this.#words.get(key)?.spellings ?? [];
    const isCommon = (part: string): boolean =>
      part.length >= SHORTEST_PART &&
      !stopWords.has(part) &&
      (this.#words.get(part)?.frequency ?? 0) >= COMMON_PART;
    const guesses: Guess[] = [];
    for (let at = 1; at < key.length - 1; at++) {
      const [head, tail] = [key.slice(0, at), key.slice(at)];
      const [spaced, hyphenated] = [`${head} ${tail}`, `${head}-${tail}`];
      // `a part`, `in form` and `the rapist` are other things than their joined forms.
      const mayBeSpaced = !stopWords.has(head);
      // The dictionary's `WiFi` shows where the word parts.
      const isSpelt = spellings.some((each) => /^\p{Ll}\p{Lu}\p{Ll}/u.test(each.slice(at - 1)));
      const isCounted = !stopWords.has(tail) && !endings.has(tail) && this.#inCorpus(spaced);
      if (mayBeSpaced && (isSpelt || isCounted || this.#words.get(spaced)?.offensive === false))
        guesses.push({ term: spaced, kind: 'variant', isExpandable: spellings.length === 0 });
      else if (this.#words.get(hyphenated)?.offensive === false)
        guesses.push({ term: hyphenated, kind: 'variant', isExpandable: spellings.length === 0 });
      else if (isCommon(head) && isCommon(tail) && !prefixes.includes(head) && !endings.has(tail))
        guesses.push({ term: spaced, kind: 'variant', unattested: true });
    }
    return guesses;
  }

  /** The singular of a plural, or the plural of a singular. */
  #numbers(key: string): Guess[] {
    const word = this.#words.get(key);
    const singulars = singularsOf(key, this.#profile);
    if (singulars.length === 0) {
      // An unknown word, `GPU` or `iPad` may be a noun. A known `quickly` gets no unattested
      // plural.
      const mayBeNoun = !word || /.\p{Lu}/u.test(word.spellings[0]);
      return pluralsOf(key, this.#profile)
        .filter((term) => !this.#isAcronym(term) && (mayBeNoun || this.#isAttested(term)))
        .map((term) => ({ term, kind: 'inflection', unattested: !this.#isAttested(term) }));
    }
    if (this.#isAcronym(key)) return [];
    const { stopWords } = this.#expander.analyzer;
    const possessive = `${key.slice(0, -1)}'${key.slice(-1)}`;
    const guesses: Guess[] = [];
    const isLikely = (term: string): boolean =>
      !word ||
      (this.#words.get(term)?.frequency ?? 0) * MOST_PLURAL_RATIO >= word.frequency ||
      (!this.#words.has(term) && this.#inCorpus(term));
    const likely = singulars.filter((term) => !stopWords.has(term) && isLikely(term));
    const attested = likely.filter((term) => this.#isAttested(term));
    for (const term of attested)
      guesses.push({ term, kind: 'inflection', isExpandable: true, singular: term });
    if (attested.length > 0 && this.#isAttested(possessive))
      guesses.push({ term: possessive, kind: 'variant', singular: attested[0] });
    if (!word && attested.length === 0)
      for (const term of likely) guesses.push({ term, kind: 'inflection', unattested: true });
    return guesses;
  }

  /** The last letter of `iOS` or `GPS` is not a plural ending. */
  #isAcronym(key: string): boolean {
    return /\p{Lu}$/u.test(this.#words.get(key)?.spellings[0] ?? '');
  }
}
