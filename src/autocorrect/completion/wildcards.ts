import { distinct } from '../../common/collections.js';
import { fetching, type Steps } from '../../common/steps.js';
import type { Scored } from '../../repository/types.js';
import { EDGE, markEdges, windowsOf } from '../../text/k-grams.js';
import { CommonestWords } from '../lexicon/commonest-words.js';
import type { SpellingIndex } from '../spelling-index.js';

const WILDCARD = /[?*]/;
const WORDS_A_STEP = 4096;

/** The grams that every match holds: `c?stle*` gives `stl` and `tle`. */
function gramsOfPattern(pattern: string, k: number): string[] {
  return markEdges(pattern)
    .split(WILDCARD)
    .flatMap((literal) => (literal === EDGE ? [] : windowsOf(literal, k)));
}

/**
 * `?` is one code point and `*` any run of them. Only the last `*` is ever retried, which is
 * enough, and keeps a pattern such as `*a*a*a*a*b` from taking exponential time.
 */
export function matchesPattern(pattern: string, text: string): boolean {
  let afterStar = -1;
  let retryAt = 0;
  let p = 0;
  for (let t = 0; t < text.length;) {
    if (pattern[p] === '*') {
      afterStar = ++p;
      retryAt = t;
    } else if (pattern[p] === '?') {
      p++;
      t += text.codePointAt(t)! > 0xffff ? 2 : 1;
    } else if (pattern[p] === text[t]) {
      p++;
      t++;
    } else if (afterStar >= 0) {
      p = afterStar;
      t = retryAt += text.codePointAt(retryAt)! > 0xffff ? 2 : 1;
    } else {
      return false;
    }
  }
  while (pattern[p] === '*') p++;
  return p === pattern.length;
}

/** A run of wildcards needs one star at most. */
function simplest(run: string): string {
  return run.replaceAll('*', '') + (run.includes('*') ? '*' : '');
}

/** Checks the words of the pattern's rarest gram or, if they are fewer, those with its first letters. */
export function* wordsMatching(
  index: SpellingIndex,
  pattern: string,
  limit: number,
  includeOffensive: boolean,
): Steps<Scored[]> {
  if (pattern === '') return [];
  const lexicon = yield* fetching(() => index.lexiconMatching(pattern));
  pattern = pattern.replace(/[?*]+/g, simplest);
  const commonest = new CommonestWords(lexicon, limit, includeOffensive);
  const grams = distinct(gramsOfPattern(pattern, lexicon.k));
  const leastLength = pattern.replaceAll('*', '').length;
  const [prefix] = pattern.split(WILDCARD);
  for (const [place, segment] of lexicon.segments.entries()) {
    const matches = (id: number): boolean =>
      segment.keys.lengthOf(id) >= leastLength && matchesPattern(pattern, segment.keys.at(id));
    const [start, end] = segment.keys.rangeOf(prefix);
    const lists = yield* fetching(() => segment.postingsOf(grams));
    const [rarest] = lists.sort((a, b) => a.length - b.length);
    if (rarest && rarest.length < end - start) {
      for (const id of rarest) commonest.offer(place, id, id + 1, matches);
    } else {
      for (let from = start; from < end; from += WORDS_A_STEP) {
        commonest.offer(place, from, Math.min(end, from + WORDS_A_STEP), matches);
        yield;
      }
    }
  }
  return commonest.results();
}
