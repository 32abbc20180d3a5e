import { isVowel } from './phones.js';

/**
 * The sounds of a group stand for one another at its cost, where an unlike sound costs 1. The
 * groups are phonetic classes, and the costs were chosen by reading the answers for common words.
 */
const ALIKE: [cost: number, groups: string][] = [
  [0.8, 'pbtdkg fvθðszʃʒCJh lrwj'],
  [0.6, 'ptk bdg fθsʃ vðzʒ tC dJ tθ dð bv pf lr'],
  [0.5, 'iɪ ɪɛ ɛæ ɛA æɑ ɑʌ ʌʊ ʊu ɔO Ou ʌɜ'],
  [0.4, 'pb td kg fv θð sz ʃʒ CJ ʃC ʒJ fθ mnŋ'],
  [0.3, 'əɪ əɛ əæ əɑ əʌ əʊ əɜ əɔ əi əO əu ɑɔ'],
];
const OTHER_VOWEL = 0.8;
const GAP = 1;
const WEAK_GAP = 0.6;

const KNOWN = [...new Set(ALIKE.flatMap(([, groups]) => [...groups.replaceAll(' ', '')]))];
const SIZE = KNOWN.length + 2;
const [ANY_VOWEL, ANY_CONSONANT] = [SIZE - 2, SIZE - 1];
/** IPA's letters all come before this code. */
const CODES = 0x400;

interface CostTables {
  classes: Uint8Array;
  costs: Float64Array;
}

function buildTables(): CostTables {
  const classes = Uint8Array.from({ length: CODES }, (_, code) => {
    const phone = String.fromCharCode(code);
    if (KNOWN.includes(phone)) return KNOWN.indexOf(phone);
    return isVowel(phone) ? ANY_VOWEL : ANY_CONSONANT;
  });
  const isVowelClass = (at: number): boolean => at === ANY_VOWEL || isVowel(KNOWN[at]);
  const costs = Float64Array.from({ length: SIZE * SIZE }, (_, at) => {
    const vowels = [Math.floor(at / SIZE), at % SIZE].filter(isVowelClass).length;
    return [1, 2 * GAP, OTHER_VOWEL][vowels];
  });
  for (const [cost, groups] of ALIKE)
    for (const group of groups.split(' '))
      for (const a of group)
        for (const b of group) costs[KNOWN.indexOf(a) * SIZE + KNOWN.indexOf(b)] = cost;
  return { classes, costs };
}

let tables: CostTables | undefined;

const SCHWA = 'ə'.charCodeAt(0);
const gapOf = (code: number): number => (code === SCHWA ? WEAK_GAP : GAP);

/**
 * Gives the edit distance from these phones to others, or Infinity where it is over `most`.
 *
 * From `pæt` (pat), `bæt` is 0.4 away because p and b differ only in voicing. `pɛt` is 0.5 away,
 * `bɛt` 0.9, and `mæt` and `pæts` are each 1.
 */
export function distanceFrom(phones: string, most: number): (other: string) => number {
  const { classes, costs } = (tables ??= buildTables());
  const classOf = (code: number): number => (code < CODES ? classes[code] : ANY_CONSONANT);
  const { length } = phones;
  const row = new Float64Array(length + 1);
  return (other) => {
    if (Math.abs(other.length - length) * WEAK_GAP > most) return Infinity;
    row[0] = 0;
    for (let i = 0; i < length; i++) row[i + 1] = row[i] + gapOf(phones.charCodeAt(i));
    for (let j = 0; j < other.length; j++) {
      const code = other.charCodeAt(j);
      const offset = classOf(code) * SIZE;
      let diagonal = row[0];
      let least = (row[0] += gapOf(code));
      for (let i = 0; i < length; i++) {
        const own = phones.charCodeAt(i);
        const swapped = diagonal + (own === code ? 0 : costs[offset + classOf(own)]);
        diagonal = row[i + 1];
        row[i + 1] = Math.min(swapped, diagonal + gapOf(code), row[i] + gapOf(own));
        least = Math.min(least, row[i + 1]);
      }
      if (least > most) return Infinity;
    }
    return row[length] > most ? Infinity : row[length];
  };
}
