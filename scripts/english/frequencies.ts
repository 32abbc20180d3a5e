import { sum } from '../../src/common/collections.js';
import type { FormRecord, WordRecord } from '../../src/readers/records.js';
import { readList } from './files.js';
import type { Lexicon } from './lexicon.js';
import type { Level } from './scowl.js';

/** Uses in a billion words: about the median that SymSpell's counts give each level. */
const USES: Record<Level, number> = {
  10: 40_000,
  20: 6000,
  35: 500,
  40: 200,
  50: 75,
  55: 50,
  60: 20,
};

/** An uncommon word counted this many times more than its level suggests is mostly a name. */
const NAME_RATIO = 30;

/** Two words often stand together without being the phrase: `make it`, `go to`. */
const PHRASE_SHARE = 0.1;

/** How much each kind of evidence says of a word's frequency, on a log scale. */
const BLEND = { words: 0.4, pairs: 0.4, level: 0.2 };

/** The pair list has only common pairs, and so misses up to this many of a word's uses. */
const USES_OUTSIDE_PAIRS = 1000;

/** A British spelling's share of the uses of its American twin, which SymSpell does not tell apart. */
const BRITISH_SHARE = 0.4;

/** Two digits. More would be noise, and would not compress. */
export function rounded(uses: number): number {
  return Math.ceil(Number(uses.toPrecision(2)));
}

export function perBillion(counts: Map<string, number>): Map<string, number> {
  const billions = sum(counts.values(), (count) => count) / 1e9;
  return new Map(Array.from(counts, ([key, count]) => [key, count / billions]));
}

/**
 * SymSpell's word list makes too much of the words of the web (`login`, `yahoo`), so it is blended
 * with how often its pair list has each word, and with the word's level in SCOWL.
 */
function blendedUses({ wordCounts, pairCounts, scowl }: Lexicon): Map<string, number> {
  const inPairs = new Map<string, number>();
  for (const [pair, uses] of perBillion(pairCounts)) {
    for (const word of pair.split(' ')) inPairs.set(word, (inPairs.get(word) ?? 0) + uses / 2);
  }
  return new Map(
    Array.from(perBillion(wordCounts), ([word, uses]) => {
      const level = scowl.levels.get(word);
      const byPairs = (inPairs.get(word) ?? 0) + Math.min(uses, USES_OUTSIDE_PAIRS);
      const byLevel = level ? USES[level] : Math.min(uses, USES[40]);
      return [word, uses ** BLEND.words * byPairs ** BLEND.pairs * byLevel ** BLEND.level];
    }),
  );
}

/** A word that a ranked list lacks has at most about half the uses of the list's last word. */
const UNRANKED_USES = { wikipedia: 10, subtitles: 130 };

/** Books are not all that people write. The shares were found by fitting the ranker with each. */
const RANKED_BLEND = { wikipedia: 0.17, subtitles: 0.33 };

function withRankedLists(word: string, uses: number, { lists }: Lexicon): number {
  const key = word.toLowerCase();
  // The lists are silent on single letters, and on words with apostrophes, accents or hyphens.
  if (uses === 0 || !/^[a-z]{2,}$/.test(key)) return uses;
  return (['wikipedia', 'subtitles'] as const).reduce((blend, list) => {
    const ranked = lists[list].get(key) ?? Math.min(uses, UNRANKED_USES[list]);
    return blend * (ranked / uses) ** RANKED_BLEND[list];
  }, uses);
}

/** The ranked lists make much of names and rarities: the ranker fitted best with a sixth. */
const RANKED_ONLY_SHARE = 1 / 6;

/** The uses of a word that nothing else counts. */
export function rankedUses(key: string, { lists }: Lexicon): number {
  return (
    (RANKED_ONLY_SHARE * ((lists.wikipedia.get(key) ?? 0) + (lists.subtitles.get(key) ?? 0))) / 2
  );
}

/**
 * SCOWL puts `numbest` on the level of `numb`. SymSpell's silence shows such a form to be rare,
 * except where its list has gaps: short words, capitals, accents and one dialect's spellings.
 */
function isRareForm(word: string, { scowl, wordCounts }: Lexicon): boolean {
  const inBothDialects = scowl.us.has(word) && scowl.uk.has(word);
  return inBothDialects && /^[a-z]{3,}$/.test(word) && !wordCounts.has(word);
}

/** SymSpell counts in lower case. This finds whose uses they mostly are: `bill`, but `China`. */
function spellingCounted(
  key: string,
  uses: number,
  { scowl, wordNet }: Lexicon,
): string | undefined {
  const name = key[0].toUpperCase() + key.slice(1);
  const level = scowl.levels.get(key) ?? 60;
  const isName = level >= 35 && uses > NAME_RATIO * USES[level] && wordNet.names.has(name);
  return [...(isName ? [name] : []), key, name, key.toUpperCase()].find((term) =>
    scowl.words.has(term),
  );
}

/** SymSpell's counts where it has them, and estimates from SCOWL's levels where it does not. */
export function frequencyRecords(lexicon: Lexicon, variants: FormRecord[]): WordRecord[] {
  const { scowl, wordNet } = lexicon;
  const measured = blendedUses(lexicon);
  const listed = perBillion(lexicon.wordCounts);
  const counts = new Map<string, number>();
  const others = new Map<string, number>();
  for (const [word, level] of scowl.levels) {
    if (!measured.has(word)) counts.set(word, USES[isRareForm(word, lexicon) ? 60 : level]);
  }
  for (const [key, uses] of measured) {
    const spelling = spellingCounted(key, listed.get(key)!, lexicon);
    if (spelling !== undefined) counts.set(spelling, uses);
    if (scowl.levels.has(key) && spelling !== key) counts.set(key, 0);
    else if (spelling === undefined && wordNet.headwords.has(key)) others.set(key, uses);
  }
  // SymSpell has `centre` and `behaviour`, but not `center` or `behavior`.
  for (const { term: british, lemma: american } of variants) {
    const own = counts.get(american);
    if (own && !measured.has(american))
      counts.set(american, Math.max(own, measured.get(british) ?? 0));
  }
  for (const [word, uses] of counts) {
    if (scowl.uk.has(word) && !scowl.us.has(word)) counts.set(word, uses * BRITISH_SHARE);
  }
  for (const each of [counts, others]) {
    for (const [word, uses] of each) each.set(word, withRankedLists(word, uses, lexicon));
  }
  const counted = new Set([...counts.keys(), ...others.keys()].map((word) => word.toLowerCase()));
  for (const word of [...scowl.words, ...wordNet.headwords]) {
    const key = word.toLowerCase();
    const uses = counted.has(key) ? 0 : rankedUses(key, lexicon);
    if (uses > 0) others.set(key, uses);
  }
  for (const [count, ...words] of readList('estimated-counts')) {
    for (const word of words) counts.set(word, Number(count));
  }
  for (const [pair, uses] of perBillion(lexicon.pairCounts)) {
    if (wordNet.headwords.has(pair)) others.set(pair, uses * PHRASE_SHARE);
  }
  return [
    ...Array.from(counts, ([term, count]): WordRecord => ({
      type: 'word',
      term,
      count: rounded(count),
    })),
    ...Array.from(others, ([term, count]): WordRecord => ({
      type: 'word',
      term,
      count: rounded(count),
      status: 'counted',
    })),
  ];
}
