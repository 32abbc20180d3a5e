import { groupBy } from '../../src/common/collections.js';
import type { FormRecord, MisspellingRecord, WordRecord } from '../../src/readers/records.js';
import { ENGLISH } from '../../src/text/languages/english.js';
import { perBillion, rankedUses, rounded } from './frequencies.js';
import type { Lexicon } from './lexicon.js';

/*
 * The words that SCOWL and WordNet lack. A curated one becomes a known word if it is in use and
 * hides no likely typo. The others are only counted, which the ranker takes as evidence.
 */

/** The least uses in a billion: of a term in wide use today, and of a word that no list ranks. */
const LEAST_USES = { current: 100, unranked: 2 };

/** A common word has each of its slips about once in this many uses. */
const SLIP_RATIO = 3000;

/**
 * A listed misspelling may be a name or an abbreviation too: `Berkley`, `eg`. It counts as one if it
 * is curated or short, and the word that it is a slip for is less than this many times as common.
 */
const LISTED_SLIP_RATIO = 300;
const SHORTEST_TRUSTED_MISSPELLING = 4;

function deletionsOf(word: string): string[] {
  return Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1));
}

/** Gives the uses of the commonest word that is one edit from another, or a little more. */
function commonestNeighbour(counts: WordRecord[]): (word: string) => number {
  const uses = new Map<string, number>();
  for (const { term, count = 0 } of counts) {
    if (count < SLIP_RATIO * LEAST_USES.unranked) continue;
    const word = term.toLowerCase();
    for (const key of [word, ...deletionsOf(word)])
      uses.set(key, Math.max(count, uses.get(key) ?? 0));
  }
  return (word) => Math.max(...[word, ...deletionsOf(word)].map((key) => uses.get(key) ?? 0));
}

export interface FurtherWords {
  counts: WordRecord[];
  /** The curated words that are not made known. Having no count marks them as curated. */
  doubtful: WordRecord[];
}

export function furtherWords(
  lexicon: Lexicon,
  known: WordRecord[],
  forms: FormRecord[],
  misspellings: MisspellingRecord[],
): FurtherWords {
  const { scowl, wordNet, lists } = lexicon;
  const held = new Set(wordNet.headwords);
  for (const word of [...scowl.words, ...[...known, ...forms].map(({ term }) => term)])
    held.add(word.toLowerCase());
  const contractions = new Set(
    known
      .filter(({ term }) => term.includes("'"))
      .map(({ term }) => term.replace("'", '').toLowerCase()),
  );
  const misspelt = groupBy(misspellings, ({ term }) => term);
  const usesOf = new Map(known.map(({ term, count = 0 }) => [term.toLowerCase(), count]));
  const neighbourOf = commonestNeighbour(known);
  const joined = new Map<string, number>();
  for (const [pair, uses] of perBillion(lexicon.pairCounts)) {
    if (pair.split(' ').some((word) => ENGLISH.stopWords.includes(word)))
      joined.set(pair.replace(' ', ''), rounded(uses));
  }
  const curated = groupBy(lists.curated, (word) => word.toLowerCase());

  const further: FurtherWords = { counts: [], doubtful: [] };
  const ranked = [...lists.wikipedia.keys(), ...lists.subtitles.keys(), ...lists.surnames];
  for (const key of new Set([...curated.keys(), ...ranked])) {
    if (held.has(key) || contractions.has(key)) continue;
    const spellings = curated.get(key);
    const isCurrent = lists.current.has(key);
    const uses = Math.max(rankedUses(key, lexicon), isCurrent ? LEAST_USES.current : 0);
    const isMisspelt = misspelt.has(key);
    const isOutweighed = misspelt
      .get(key)
      ?.some(({ intended }) => (usesOf.get(intended) ?? 0) > LISTED_SLIP_RATIO * uses);
    if (isOutweighed || (isMisspelt && !spellings && key.length >= SHORTEST_TRUSTED_MISSPELLING))
      continue;
    // The software terms have `initializer`, but `Initializers`.
    const isPlain = (word: string): boolean => curated.get(word)?.includes(word) ?? false;
    const isPlainPlural =
      isCurrent && /^[A-Z][a-z]+s$/.test(spellings?.[0] ?? '') && isPlain(key.slice(0, -1));
    const term = spellings && !isPlain(key) && !isPlainPlural ? spellings[0] : key;
    const count = rounded(Math.max(uses, LEAST_USES.unranked));
    if (spellings && (isCurrent || (!isMisspelt && neighbourOf(key) < SLIP_RATIO * uses))) {
      further.counts.push({ type: 'word', term, count });
      continue;
    }
    if (spellings) further.doubtful.push({ type: 'word', term: key, status: 'counted' });
    // Lost spaces alone would put `eachother` in a ranked list, so being there says nothing.
    const isExplained = (joined.get(key) ?? 0) > LISTED_SLIP_RATIO * count;
    if (!isExplained && (uses > 0 || !spellings))
      further.counts.push({ type: 'word', term: key, count, status: 'counted' });
  }
  return further;
}
