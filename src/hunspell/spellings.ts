import { groupBy } from '../common/collections.js';
import type { Fold } from '../text/fold.js';
import { lowerCaseInPlace } from '../text/tokens.js';
import type { AffixFile } from './affix-file.js';
import { converter } from './replacements.js';

/** Hunspell tries ß for the first five `ss` of a word in capitals. */
const MOST_VARIANTS = 2 ** 5;

/** A stem with a capital after its first letter: `NASA`, `McDonald`, `anti-American`. Or with İ, which folds to i. */
const INNER_CAPITAL = /^(?:İ|[^\t\n][^\t\n\p{Lu}]*\p{Lu})[^\t\n]*/gmu;

function lettersIn(texts: string[]): string[] {
  const seen = new Uint8Array(2 ** 16);
  for (const text of texts) for (let at = 0; at < text.length; at++) seen[text.charCodeAt(at)] = 1;
  const letters: string[] = [];
  for (let code = 0x80; code < seen.length; code++)
    if (seen[code]) letters.push(String.fromCharCode(code));
  return letters;
}

/**
 * Keys are folded and dictionaries are not, so this gives the spellings that a dictionary may have
 * for a key.
 */
export class Spellings {
  readonly #prepare: (key: string) => string;
  readonly #capitalise: (word: string) => string;
  /** The dictionary's letters that no key has, such as ß and ’, after what keys have for them. */
  readonly #unfoldings: [folded: string, letter: string][];
  readonly #innerCapitals: Map<string, string[]>;

  constructor(file: AffixFile, stems: string, fold: Fold) {
    const convert = converter(
      file.inputConversions.flatMap((each) => {
        const from = fold(each.from);
        // Folding may have done the conversion already, or more than it.
        const isMoot = from === '' || (from !== each.from && from === fold(each.to));
        return isMoot ? [] : { ...each, from, to: from === each.from ? each.to : fold(each.to) };
      }),
    );
    this.#prepare = (key) => file.clean(convert(key));
    const isDotless = fold('I') !== 'i';
    this.#capitalise = (word) =>
      word.replace(/^./u, (first) => (isDotless && first === 'i' ? 'İ' : first.toUpperCase()));
    const affixes = [file.prefixes, file.suffixes].flatMap(({ byFlag }) => [...byFlag.values()]);
    this.#unfoldings = lettersIn([stems, ...affixes.flat().map(({ add }) => add)])
      .filter((letter) => /\P{Lu}/u.test(letter) && fold(letter) !== '' && fold(letter) !== letter)
      .map((letter) => [fold(letter), letter]);
    this.#innerCapitals = groupBy(stems.match(INNER_CAPITAL) ?? [], lowerCaseInPlace);
  }

  /** Lower case first. For `fussball`: `fussball`, `Fussball`, `fußball` and `Fußball`. */
  of(key: string): string[] {
    const spellings: string[] = [];
    for (const word of this.#unfolded(this.#prepare(key))) {
      const capitalised = this.#capitalise(word);
      spellings.push(...(capitalised === word ? [word] : [word, capitalised]));
      if (word.includes('-')) spellings.push(word.split('-').map(this.#capitalise).join('-'));
      for (let end = 2; end <= word.length && this.#innerCapitals.size > 0; end++) {
        for (const start of this.#innerCapitals.get(word.slice(0, end)) ?? [])
          spellings.push(start + word.slice(end));
      }
    }
    return spellings;
  }

  #unfolded(word: string): string[] {
    const variants = [word];
    for (const [folded, letter] of this.#unfoldings) {
      // From the end, so that the places still to come stay where they are.
      for (let at = word.lastIndexOf(folded); at >= 0;) {
        for (const each of variants.length < MOST_VARIANTS ? [...variants] : []) {
          if (each.startsWith(folded, at))
            variants.push(each.slice(0, at) + letter + each.slice(at + folded.length));
        }
        at = at === 0 ? -1 : word.lastIndexOf(folded, at - 1);
      }
    }
    return variants;
  }
}
