import type { WordToIndex } from '../autocorrect/lexicon/build-segments.js';
import { together } from '../common/steps.js';
import type { VocabularyIndex } from '../overlay/vocabulary-index.js';
import type { Store } from '../repository/access.js';
import { membershipOf, type Membership } from '../repository/memberships.js';
import type { Analyzer } from '../text/analyzer.js';
import { compareSpellings } from '../text/casing.js';
import { tidy, type Fold } from '../text/fold.js';

/**
 * Maps and callbacks carry no counts, so each word gets the frequency that a database gives to the
 * words of a short list.
 */
export const PLAIN_FREQUENCY = 1e-6;

/** Gives the lists held under some keys. A key that is not held is left out. */
export type ListSource = (keys: readonly string[]) => ReadonlyMap<string, readonly string[]>;

export interface PlainData extends Pick<
  VocabularyIndex,
  'words' | 'wholeLexicon' | 'meanings' | 'lexiconNear' | 'lexiconStartingWith' | 'lexiconMatching'
> {
  definitions: ListSource;
  synonyms: ListSource;
}

export function plainWords(terms: Iterable<string>, fold: Fold): WordToIndex[] {
  const words = new Map<string, WordToIndex>();
  for (const term of terms) {
    const key = fold(term);
    const spellings = tidy(term);
    if (key !== '' && compareSpellings(spellings, words.get(key)?.spellings ?? '') <= 0) {
      words.set(key, { key, spellings, frequency: PLAIN_FREQUENCY, offensive: false });
    }
  }
  return [...words.values()];
}

export function plainMembership(
  key: string,
  term: string,
  sense: number,
  position: number,
): Membership {
  return membershipOf({
    key,
    term,
    sense,
    partOfSpeech: null,
    role: position === 0 ? 'head' : 'target',
    position,
    weight: 1,
    count: 0,
    offensive: false,
    labels: [],
    builtIn: false,
    isRule: true,
  });
}

/**
 * Shows term → definitions and term → synonyms as senses: one for each definition, and one
 * one-way rule for each list of synonyms. Senses are numbered as they are met.
 */
export function plainIndex(data: PlainData, fold: Fold): VocabularyIndex {
  const senses: { members: Membership[]; definition?: string }[] = [];
  const headsByKey = new Map<string, Membership[]>();

  function addSense(terms: string[], definition?: string): Membership {
    const members = terms
      .map(tidy)
      .filter(Boolean)
      .map((term, position) => plainMembership(fold(term), term, senses.length, position));
    senses.push({ members, definition });
    return members[0];
  }

  function membershipsOf(keys: readonly string[]): Membership[] {
    const [definitions, synonyms] = together([data.definitions, data.synonyms], (of) => of(keys));
    const words = data.words(keys);
    return keys.flatMap((key) => {
      let heads = headsByKey.get(key);
      if (heads) return heads;
      const term = words.get(key)?.spellings[0] ?? key;
      heads = (definitions.get(key) ?? []).map((definition) => addSense([term], definition));
      if (synonyms.has(key)) heads.push(addSense([term, ...synonyms.get(key)!]));
      if (heads.length > 0) headsByKey.set(key, heads);
      return heads;
    });
  }

  return {
    ...data,
    membershipsOf,
    membersOf: (wanted) => wanted.flatMap((sense) => senses[sense].members),
    glossesOf: (wanted) =>
      wanted.flatMap((sense) => {
        const definition = tidy(senses[sense].definition ?? '');
        return definition === '' ? [] : { sense, definition, examples: [] };
      }),
    formsOf: () => [],
    linksOf: () => [],
    derivationsOf: () => [],
    pronunciationsOf: () => [],
    async *allPronunciations() {},
    isBlockedPair: () => false,
  };
}

/** `open` gives the index for one job. */
export function plainStore(
  analyzer: Analyzer,
  open: () => VocabularyIndex,
  waitsFor?: string,
): Store<VocabularyIndex> {
  return { analyzer, waitsFor, read: (job) => job(open()), close: async () => undefined };
}
