import { distinct } from '../collections.js';
import { synonymsInSenses } from '../thesaurus/sense-synonyms.js';
import type { PartOfSpeech } from '../types.js';
import type { DictionaryIndex } from './dictionary-index.js';
import { readingsOf } from './readings.js';

export interface Definition {
  /** The headword that is defined: `mouse` when you asked for `mice`. */
  lemma: string;
  /** Null when the source does not say. */
  partOfSpeech: PartOfSpeech | null;
  definition: string;
  examples: string[];
  /** How the headword is used in this sense: `informal`, `slang`, `dated`, `offensive`, `UK`, `US`. */
  labels: string[];
  /** The other words for this sense, best first. */
  synonyms: string[];
}

/** The user's own definitions, then the built-in ones, each commonest first. */
export async function definitionsOf(
  index: DictionaryIndex,
  key: string,
  partOfSpeech?: PartOfSpeech,
  includeOffensive = false,
): Promise<Definition[]> {
  const memberships = (await readingsOf(index, key, partOfSpeech))
    .map((reading) => reading.membership)
    .sort((a, b) => Number(a.builtIn) - Number(b.builtIn));
  const glosses = await index.glossesOf(distinct(memberships.map((each) => each.sense)));
  const unused = new Map(glosses.map((gloss) => [gloss.sense, gloss]));
  const defined = memberships.filter(({ sense }) => unused.has(sense));
  const synonyms = await synonymsInSenses(index, defined, includeOffensive);
  return defined.flatMap(({ sense, term, partOfSpeech, labels }, place) => {
    const gloss = unused.get(sense);
    if (!gloss) return [];
    unused.delete(sense);
    return {
      lemma: term,
      partOfSpeech,
      definition: gloss.definition,
      examples: [...gloss.examples],
      labels: [...labels],
      synonyms: synonyms[place],
    };
  });
}
