import { distinct } from '../common/collections.js';
import type { SenseIndex } from '../repository/indexes.js';
import { withoutAccents } from '../text/accents.js';
import { readingsOf } from './readings.js';

/**
 * A hyphen after a shorter part tells two words apart, as in `re-sign`, unless that part is one
 * letter or `co`, or the hyphen divides a doubled e.
 */
const JOINABLE = /^(?:\p{L}{3,}[ -]|\p{L}-|co-|[dr]e-(?=e))\p{L}{3,}$/u;
const SHORTEST_PART = 2;

/** The key with its parts apart, hyphenated or closed up. */
function rejoined(key: string, isCommonWord: boolean): string[] {
  const keys = [key.replaceAll('-', ' '), key.replaceAll(' ', '-')];
  if (JOINABLE.test(key)) keys.push(key.replace(/[ -]/, ''));
  if (!isCommonWord || !/^\p{L}+$/u.test(key)) return keys;
  for (let cut = SHORTEST_PART; cut <= key.length - SHORTEST_PART; cut++) {
    for (const joint of ['-', ' ']) keys.push(key.slice(0, cut) + joint + key.slice(cut));
  }
  return keys;
}

/** The key whose senses this one shares: itself if it has any, or else `cafe` for `café`. */
export function entryKeyOf(index: SenseIndex, key: string): string {
  const hasSenses = (spelling: string, builtInOnly = false): boolean =>
    readingsOf(index, spelling).some(
      ({ membership }) => membership.builtIn || !(builtInOnly || membership.isRule),
    );
  if (hasSenses(key)) return key;
  const own = index.words([key]);
  if (own.blocked?.has(key)) return key;
  const isCommonWord = own.get(key)?.spellings[0] === key;
  const accented = rejoined(key, isCommonWord);
  const others = distinct([...accented, ...accented.map(withoutAccents)]).filter(
    (other) => other !== key,
  );
  if (others.length === 0) return key;
  const words = index.words(others);
  for (const other of others.filter((each) => words.has(each))) {
    // Accents are optional in English. Elsewhere they tell words apart: `schön`, `schon`.
    if (hasSenses(other, !accented.includes(other))) return other;
  }
  return key;
}

/** What `find` gives for the key or, failing that, for the spelling whose entry it shares. */
export function inAnySpelling<Found>(
  index: SenseIndex,
  key: string,
  find: (key: string) => Found[],
): Found[] {
  const found = find(key);
  if (found.length > 0) return found;
  const other = entryKeyOf(index, key);
  return other === key ? found : find(other);
}
