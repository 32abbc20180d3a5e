import { checkString } from '../../common/arguments.js';
import { EDGE, windowsOf } from '../../text/k-grams.js';
import { checkGramLength } from '../mapping/ngrams.js';

const WORDS = /[\p{L}\p{M}\p{N}¥€@™#$%&_'-]+/gu;

/**
 * Gives the runs of k characters in each word of a text, in lower case. `$` marks the edge of a
 * word.
 *
 * @example
 * console.log([...kGrams('cat')]); // → [ '$c', 't$', 'ca', 'at' ]
 */
export function kGrams(text: string, k = 2): Set<string> {
  checkGramLength('k', k);
  const grams = new Set<string>();
  for (const word of checkString('text', text).toLowerCase().match(WORDS) ?? []) {
    const characters = [...word];
    if (characters.length < k) {
      grams.add(EDGE + word).add(word);
      continue;
    }
    grams.add(EDGE + characters.slice(0, k - 1).join(''));
    grams.add(characters.slice(characters.length - k + 1).join('') + EDGE);
    for (const gram of windowsOf(word, k)) grams.add(gram);
  }
  return grams;
}
