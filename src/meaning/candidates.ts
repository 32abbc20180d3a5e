import { distinct, sum } from '../common/collections.js';
import { Pacer } from '../common/pacer.js';
import { whenFetched } from '../common/steps.js';
import { sharePartOfSpeech } from '../dictionary/readings.js';
import type { WordIndex } from '../repository/indexes.js';
import type { PartOfSpeech } from '../repository/types.js';
import { readDescription } from './description-reader.js';
import type { Meanings } from './meaning-index.js';
import { familiarityOf } from './sense-table.js';
import { shortlist, type SenseFeatures } from './shortlist.js';

/** The features of a word as the answer for a sense. */
export interface WordFeatures {
  /** How common the word is. */
  familiarity: number;
  /** The logarithm of the chance that the word has this sense. */
  usualSense: number;
  /** The cosine of the word's own vector with the description. */
  wordSimilarity: number;
  /** The share of its stems that the description has. People seldom describe a word by itself. */
  repeats: number;
  phrase: number;
  name: number;
}

/** One word in one sense. */
export interface WordInSense {
  key: string;
  term: string;
  sense: SenseFeatures;
  naming: WordFeatures;
}

export interface CandidateFilter {
  partOfSpeech?: PartOfSpeech;
  offensive?: boolean;
}

/** Frequency is capped here. In a short word list, every word is above the cap. */
const FAMILIAR = 1e-4;
const LEAST_WEIGHT = 1e-3;

/** The words of the `count` best senses of each table. */
export async function candidatesFor(
  index: WordIndex,
  meanings: Meanings,
  text: string,
  count: number,
  { partOfSpeech, offensive }: CandidateFilter = {},
): Promise<WordInSense[]> {
  const { stems, vectors, tables } = meanings;
  const pacer = new Pacer();
  const description = readDescription(text, meanings);
  if (description.queryStems.length === 0) return [];
  await pacer.pause();
  const senses = new Map(
    await pacer.flatMap(tables, (table) =>
      shortlist(table, vectors, description, count, partOfSpeech),
    ),
  );
  const members = await whenFetched(() => meanings.membersOf([...senses.keys()]));
  const words = index.words(distinct(members.map(({ key }) => key)));
  const queryStems = new Set(description.queryStems.map(({ stem }) => stem));
  return pacer.flatMap(members, (member): WordInSense[] => {
    const { key, term } = member;
    const word = words.get(key);
    if (!word || member.role === 'target') return [];
    if (!offensive && (member.offensive || word.offensive)) return [];
    if (!sharePartOfSpeech(member.partOfSpeech, partOfSpeech)) return [];
    const sense = senses.get(member.sense)!;
    const own = stems.ofTerm(key);
    const meanOf = (valueOf: (stem: string) => number): number =>
      sum(own, valueOf) / (own.length || 1);
    const naming = {
      familiarity: familiarityOf(Math.min(word.frequency, FAMILIAR)),
      usualSense: Math.log(Math.min(1, Math.max(member.weight, LEAST_WEIGHT))),
      wordSimilarity: meanOf((stem) => {
        const id = vectors.idOf(stem);
        return id < 0 ? sense.similarity : description.cosineOf(id);
      }),
      repeats: meanOf((stem) => Number(queryStems.has(stem))),
      phrase: Number(key.includes(' ')),
      name: Number(member.builtIn && term !== term.toLowerCase()),
    };
    return [{ key, term, sense, naming }];
  });
}
