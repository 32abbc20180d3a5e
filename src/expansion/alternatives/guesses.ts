import type { Lexicon } from '../../autocorrect/lexicon/lexicon.js';
import type { Corpus } from '../../corpus/corpus.js';
import type { Word, WordIndex, Words } from '../../repository/indexes.js';
import { accentedFormsOf, withoutAccents } from '../../text/accents.js';
import type { Analyzer } from '../../text/analyzer.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { pluralsOf, singularsOf } from '../../text/plurals.js';
import { scriptTestFor } from '../../text/scripts.js';
import { spacedQuantity } from '../../text/units.js';

/** Another way to write a word, which no table lists. */
export interface Guess {
  term: string;
  kind: 'variant' | 'inflection';
  /** Neither the dictionary nor the corpus has it. */
  unattested: boolean;
  /** The dictionary describes this spelling, so its alternatives are used too. */
  isExpandable: boolean;
  /** The word that the key is taken to be the plural of. */
  singular: string | undefined;
}

export function guess(
  term: string,
  kind: Guess['kind'],
  { unattested = false, isExpandable = false, singular }: Partial<Guess> = {},
): Guess {
  return { term, kind, unattested, isExpandable, singular };
}

/**
 * The strength of a guess that neither the dictionary nor the corpus has. It passes `leastStrength`
 * for a query, but not for a document.
 */
export const UNATTESTED = 0.35;

const LETTERS = /^[\p{L}\p{M}]{2,32}$/u;
const INNER_CAPITAL = /.\p{Lu}/u;
const NAME_AND_NUMBER = /^(\p{L}+)(\d+)$/u;

// These were set by judgement, with a look at the guesses for a few dozen words.
/** `paris` is far commoner than `pari`, and so no plural of it. */
const MOST_PLURAL_RATIO = 4;
/** With shorter or rarer parts, words fall apart by chance: `car pet`, `mush room`. */
const SHORTEST_PART = 4;
const COMMON_PART = 1e-5;

const NOTHING: Words = { has: () => false, get: () => undefined };

/** What guessing reads. */
export interface GuessSources {
  analyzer: Analyzer;
  profile: LanguageProfile;
  dictionary: WordIndex;
  /** Without it, the dictionary is behind callbacks, and is not asked. */
  lexicon?: Lexicon;
  corpus?: Corpus;
  settings: { leastStrength: number };
}

/** Guesses from the words that are in memory. */
export class Guesser {
  readonly #words: Words;
  readonly #lexicon?: Lexicon;
  readonly #corpus?: Corpus;
  readonly #profile: LanguageProfile;
  readonly #stopWords: ReadonlySet<string>;
  readonly #script: RegExp;
  readonly #triesUnattested: boolean;

  constructor({ analyzer, profile, dictionary, lexicon, corpus, settings }: GuessSources) {
    this.#triesUnattested = UNATTESTED >= settings.leastStrength;
    this.#words = lexicon ? dictionary.words([]) : NOTHING;
    this.#lexicon = lexicon;
    this.#corpus = corpus;
    this.#profile = profile;
    this.#stopWords = analyzer.stopWords;
    this.#script = scriptTestFor(analyzer.language);
  }

  /** `hasForms` says that the dictionary lists the inflections of the key, so none are guessed. */
  guessesFor(key: string, hasForms: boolean): Guess[] {
    const guesses: Guess[] = [];
    if (!LETTERS.test(key)) this.#addOfCode(guesses, key);
    else if (this.#script.test(key)) {
      const word = this.#words.get(key);
      // One probe of the word index spares most words a lookup for each accent and each cut.
      const mayBeRespelt = !!this.#corpus || !!this.#lexicon?.mayHaveLookalike(key);
      this.#addAccents(guesses, key, mayBeRespelt);
      this.#addSplits(guesses, key, word, mayBeRespelt);
      if (!hasForms) this.#addNumbers(guesses, key, word);
    }
    return guesses;
  }

  isBlocked(key: string): boolean {
    return this.#words.blocked?.has(key) ?? false;
  }

  #inCorpus(key: string): boolean {
    const corpus = this.#corpus;
    if (!corpus) return false;
    const at = key.indexOf(' ');
    return at < 0
      ? corpus.words.has(key)
      : corpus.pairCount(key.slice(0, at), key.slice(at + 1)) > 0;
  }

  #isListed(key: string): boolean {
    return this.#words.get(key)?.offensive === false;
  }

  #isAttested(key: string): boolean {
    return this.#inCorpus(key) || this.#isListed(key);
  }

  #isCommon(part: string): boolean {
    return (this.#words.get(part)?.frequency ?? 0) >= COMMON_PART && !this.#stopWords.has(part);
  }

  /** `128gb`, `iphone15`. */
  #addOfCode(guesses: Guess[], key: string): void {
    const quantity = spacedQuantity(key);
    if (quantity) return void guesses.push(guess(quantity, 'variant'));
    const parts = NAME_AND_NUMBER.exec(key);
    if (!parts) return;
    const name = parts[1];
    const term = `${name} ${parts[2]}`;
    if (this.#inCorpus(term) || (name.length >= SHORTEST_PART && this.#words.has(name)))
      guesses.push(guess(term, 'variant'));
  }

  #addAccents(guesses: Guess[], key: string, mayBeRespelt: boolean): void {
    const bare = withoutAccents(key);
    if (bare !== key) return void guesses.push(guess(bare, 'variant', { isExpandable: true }));
    if (!mayBeRespelt) return;
    for (const term of accentedFormsOf(key, this.#profile))
      if (this.#words.has(term) || this.#inCorpus(term)) guesses.push(guess(term, 'variant'));
  }

  #addSplits(guesses: Guess[], key: string, word: Word | undefined, mayBeRespelt: boolean): void {
    const { prefixes, endings } = this.#profile;
    const mayBeListed =
      mayBeRespelt || !!word?.spellings.some((each) => each !== key && INNER_CAPITAL.test(each));
    for (let at = 1; at < key.length - 1; at++) {
      const hasLongParts =
        this.#triesUnattested && at >= SHORTEST_PART && key.length - at >= SHORTEST_PART;
      if (!mayBeListed && !hasLongParts) continue;
      const head = key.slice(0, at);
      const tail = key.slice(at);
      const listed = mayBeListed && this.#listedSplit(head, tail, word);
      if (listed) guesses.push(guess(listed, 'variant', { isExpandable: !word }));
      else if (
        hasLongParts &&
        this.#isCommon(head) &&
        this.#isCommon(tail) &&
        !prefixes.includes(head) &&
        !endings.has(tail)
      )
        guesses.push(guess(`${head} ${tail}`, 'variant', { unattested: true }));
    }
  }

  /** The two parts as the dictionary or the corpus writes them apart, if either does. */
  #listedSplit(head: string, tail: string, word?: Word): string | undefined {
    const [spaced, hyphenated] = [`${head} ${tail}`, `${head}-${tail}`];
    // `a part`, `in form` and `the rapist` are other things than their joined forms.
    const mayBeSpaced = !this.#stopWords.has(head);
    // The dictionary's `WiFi` shows where the word parts.
    const isSpelt = word?.spellings.some((each) =>
      /^\p{Ll}\p{Lu}\p{Ll}/u.test(each.slice(head.length - 1)),
    );
    const isCounted =
      !this.#stopWords.has(tail) && !this.#profile.endings.has(tail) && this.#inCorpus(spaced);
    if (mayBeSpaced && (isSpelt || isCounted || this.#isListed(spaced))) return spaced;
    return this.#isListed(hyphenated) ? hyphenated : undefined;
  }

  /** The singular of a plural, or the plural of a singular. */
  #addNumbers(guesses: Guess[], key: string, word?: Word): void {
    const singulars = singularsOf(key, this.#profile);
    if (singulars.length === 0) {
      // An unknown word, `GPU` or `iPad` may be a noun. A known `quickly` gets no unattested
      // plural.
      const mayBeNoun = this.#triesUnattested && (!word || INNER_CAPITAL.test(word.spellings[0]));
      for (const term of pluralsOf(key, this.#profile)) {
        const plural = this.#words.get(term);
        const unattested = plural?.offensive !== false && !this.#inCorpus(term);
        if (!isAcronym(plural) && (mayBeNoun || !unattested))
          guesses.push(guess(term, 'inflection', { unattested }));
      }
      return;
    }
    if (isAcronym(word)) return;
    const possessive = `${key.slice(0, -1)}'${key.slice(-1)}`;
    const isLikely = (term: string): boolean =>
      !word ||
      (this.#words.get(term)?.frequency ?? 0) * MOST_PLURAL_RATIO >= word.frequency ||
      (!this.#words.has(term) && this.#inCorpus(term));
    const likely = singulars.filter((term) => !this.#stopWords.has(term) && isLikely(term));
    const attested = likely.filter((term) => this.#isAttested(term));
    for (const term of attested)
      guesses.push(guess(term, 'inflection', { isExpandable: true, singular: term }));
    if (attested.length > 0 && this.#isAttested(possessive))
      guesses.push(guess(possessive, 'variant', { singular: attested[0] }));
    if (!word && attested.length === 0 && this.#triesUnattested)
      for (const term of likely) guesses.push(guess(term, 'inflection', { unattested: true }));
  }
}

/** The last letter of `iOS` or `GPS` is not a plural ending. */
function isAcronym(word?: Word): boolean {
  return word !== undefined && /\p{Lu}$/u.test(word.spellings[0]);
}
