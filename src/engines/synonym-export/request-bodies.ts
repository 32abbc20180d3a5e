import type { DictoSaurus } from '../../dictosaurus.js';
import { synonymSets, type SynonymSet, type SynonymSetOptions } from './sets.js';
import { defaultStopWords, escaped } from './solr-terms.js';

/** A term is the input of one rule only, so the name is unique, and the same in the next export. */
function idOf({ input, synonyms }: SynonymSet): string {
  return `dictosaurus-${input ?? synonyms[0]}`;
}

/**
 * Writes the body of Elasticsearch's `PUT /_synonyms/{set}`.
 *
 * @example
 * const own = await DictoSaurus.inMemory({ synonymsIndex: { tv: ['telly'] } });
 * console.log(JSON.stringify(await elasticsearchSynonyms(own)));
 * // → {"synonyms_set":[{"synonyms":"tv => tv, telly"}]}
 */
export async function elasticsearchSynonyms(
  ds: DictoSaurus,
  options?: SynonymSetOptions,
): Promise<{ synonyms_set: { synonyms: string }[] }> {
  const limits = { rules: 10_000, refused: '=>', stopWords: defaultStopWords };
  const list = (terms: string[]): string => terms.map(escaped).join(', ');
  // The left side is replaced, so it is repeated. A bare list would lose terms under `expand: false`.
  const rules = (await synonymSets(ds, options, limits)).map(({ input, synonyms }) =>
    input
      ? `${escaped(input)} => ${list([input, ...synonyms])}`
      : `${list(synonyms)} => ${list(synonyms)}`,
  );
  return { synonyms_set: rules.map((synonyms) => ({ synonyms })) };
}

/**
 * Writes the body of Meilisearch's `PUT /indexes/{index}/settings/synonyms`.
 *
 * @example
 * const own = await DictoSaurus.inMemory({ synonymsIndex: { tv: ['telly'] } });
 * console.log(JSON.stringify(await meilisearchSynonyms(own))); // → {"tv":["telly"]}
 */
export async function meilisearchSynonyms(
  ds: DictoSaurus,
  options?: SynonymSetOptions,
): Promise<Record<string, string[]>> {
  const limits = { synonymsOfTerm: 50, wordsInSynonyms: 100, wordsInTerm: 3, equivalents: 0 };
  const sets = await synonymSets(ds, options, limits);
  return Object.fromEntries(sets.map(({ input, synonyms }) => [input!, synonyms]));
}

/**
 * Writes the body of Typesense's `PUT /synonym_sets/{set}`.
 *
 * @example
 * const own = await DictoSaurus.inMemory({ synonymsIndex: { tv: ['telly'] } });
 * console.log(JSON.stringify(await typesenseSynonyms(own)));
 * // → {"items":[{"id":"dictosaurus-tv","root":"tv","synonyms":["telly"]}]}
 */
export async function typesenseSynonyms(
  ds: DictoSaurus,
  options?: SynonymSetOptions,
): Promise<{ items: { id: string; root?: string; synonyms: string[] }[] }> {
  const items = (await synonymSets(ds, options, {})).map((set) => ({
    id: idOf(set),
    ...(set.input && { root: set.input }),
    synonyms: set.synonyms,
  }));
  return { items };
}

/**
 * Writes the body of Algolia's `POST /1/indexes/{index}/synonyms/batch`.
 *
 * @example
 * const own = await DictoSaurus.inMemory({ synonymsIndex: { tv: ['telly'] } });
 * console.log(JSON.stringify(await algoliaSynonyms(own)));
 * // → [{"objectID":"dictosaurus-tv","type":"oneWaySynonym","input":"tv","synonyms":["telly"]}]
 */
export async function algoliaSynonyms(
  ds: DictoSaurus,
  options?: SynonymSetOptions,
): Promise<
  { objectID: string; type: 'synonym' | 'oneWaySynonym'; input?: string; synonyms: string[] }[]
> {
  const limits = { rules: 10_000, synonymsOfTerm: 100, equivalents: 20 };
  return (await synonymSets(ds, options, limits)).map((set) => ({
    objectID: idOf(set),
    type: set.input ? 'oneWaySynonym' : 'synonym',
    ...set,
  }));
}
