import { distinct } from '../../common/collections.js';
import { isInflection } from '../../dictionary/readings.js';
import type { VocabularyIndex } from '../../overlay/vocabulary-index.js';
import type { Form, SenseIndex } from '../../repository/indexes.js';
import type { Membership } from '../../repository/memberships.js';
import type { Analyzer } from '../../text/analyzer.js';
import { profileOf } from '../../text/languages/index.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { pluralsOf, singularsOf } from '../../text/plurals.js';

/** A term around the word that takes its plural: `solid state |drive|`, `|bill| of lading`. */
type TermAroundHead = [before: string, head: string, after: string];

/** A plural that ends in a digit or a sign is no regular one. */
const ENDS_IN_LETTERS = /\p{L}{2}$/u;

function mayBePlural({ kind, partOfSpeech }: Form): boolean {
  return kind === 'plural' || (kind === 'inflection' && (partOfSpeech ?? 'noun') === 'noun');
}

/** The plurals of the terms in users' rules, which no dictionary lists: `ssds`, `gaming mice`. */
export class RulePlurals {
  readonly #dictionary: SenseIndex;
  readonly #thesaurus: VocabularyIndex;
  readonly #stopWords: ReadonlySet<string>;
  readonly #profile: LanguageProfile;

  constructor(
    dictionary: SenseIndex,
    thesaurus: VocabularyIndex,
    { language, stopWords }: Analyzer,
  ) {
    this.#dictionary = dictionary;
    this.#thesaurus = thesaurus;
    this.#profile = profileOf(language);
    // Grammar goes by the language's function words, whichever a search ignores.
    this.#stopWords =
      this.#profile.stopWords.length > 0 ? new Set(this.#profile.stopWords) : stopWords;
  }

  /** The plurals of a term, spelt as it is. */
  of(term: string): string[] {
    const [before, head, after] = this.#partsOf(term);
    const key = head.toLowerCase();
    const forms = this.#dictionary.formsOf([key]).filter(isInflection);
    const listed = forms.filter((form) => form.lemmaKey === key && mayBePlural(form));
    const spell = (plural: string): string =>
      before + (plural.startsWith(key) ? head + plural.slice(key.length) : plural) + after;
    if (listed.length > 0) return listed.map((form) => spell(form.key));
    // A word with other forms is no noun, and one that looks like a plural needs none.
    if (forms.length > 0 || singularsOf(key, this.#profile).length > 0) return [];
    if (!ENDS_IN_LETTERS.test(key) || this.#stopWords.has(key)) return [];
    const [plural] = pluralsOf(key, this.#profile);
    return plural === undefined || this.#isAnotherWord(plural) ? [] : [spell(plural)];
  }

  /** The entries in users' rules for the singulars of a key. */
  rulesBehind(key: string): Membership[] {
    const [before, head, after] = this.#partsOf(key);
    // This spares most unknown phrases a query for the forms of their last word.
    if (before !== '' && this.#thesaurus.wholeLexicon?.().hasKeyStartingWith(before) === false)
      return [];
    const singulars = this.#singularsOf(head)
      .map((singular) => before + singular + after)
      .filter((singular) => !this.#thesaurus.isUntouched?.(singular));
    if (singulars.length === 0) return [];
    return this.#thesaurus.membershipsOf(singulars).filter(({ isOwnRule }) => isOwnRule);
  }

  /** What one word is the plural of, by the dictionary or else by rule. */
  #singularsOf(word: string): string[] {
    const forms = this.#dictionary.formsOf([word]);
    const bases = forms.filter((form) => form.key === word && isInflection(form));
    if (bases.length > 0) return distinct(bases.filter(mayBePlural).map((form) => form.lemmaKey));
    const guessed = singularsOf(word, this.#profile);
    return guessed.length === 0 || this.#isAnotherWord(word) ? [] : guessed;
  }

  #partsOf(term: string): TermAroundHead {
    if (!/[ -]/.test(term)) return ['', term, ''];
    const pieces = term.split(/([ -])/);
    const link = pieces.findIndex(
      (piece, at) => at > 0 && at < pieces.length - 1 && this.#stopWords.has(piece),
    );
    // In `point-of-sale terminal` the small word is inside a modifier.
    const isInModifier = pieces[link - 1] === '-' && term.includes(' ');
    const head = link > 0 && !isInModifier ? link - 2 : pieces.length - 1;
    return [pieces.slice(0, head).join(''), pieces[head], pieces.slice(head + 1).join('')];
  }

  /** `news` is not the plural of a rule's `new`, nor `his` of `hi`. */
  #isAnotherWord(word: string): boolean {
    if (this.#stopWords.has(word)) return true;
    return this.#dictionary.membershipsOf([word]).some(({ isRule }) => !isRule);
  }
}
