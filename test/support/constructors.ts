import { DictoSaurus } from '../../src/index.js';
import { databaseOf } from './databases.js';
import { freshDatabaseUrl } from './postgres.js';

export const vocabulary = new Map<string, string[]>([
  ['doctor', ['a licensed medical practitioner', 'a learned person']],
  ['physician', ['a licensed medical practitioner']],
  ['document', ['writing that provides information']],
  ['castle', ['a large and stately mansion']],
  ['costume', ['the attire worn in a play']],
  ['ice cream', ['frozen dessert']],
  ['constructor', ['someone who builds']],
  ['café', ['a small restaurant']],
  ['the', []],
  ['abernathy', []],
]);

export const synonymsIndex = new Map([['doctor', ['physician']]]);

export const records = [
  ...[...vocabulary].flatMap(([term, definitions]) => [
    { type: 'word', term },
    ...definitions.map((definition) => ({ type: 'sense', definition, members: [{ term }] })),
  ]),
  { type: 'sense', members: [{ term: 'doctor' }, { term: 'physician' }] },
];

/** The index as a user would write it from the docs, with none of our code. */
export function gramsOf(words: Iterable<string>, k = 3) {
  const index = new Map<string, string[]>();
  for (const word of words) {
    const marked = `$${word.replaceAll(' ', '$')}$`;
    for (let i = 0; i + k <= marked.length; i++) {
      index.set(marked.slice(i, i + k), [...(index.get(marked.slice(i, i + k)) ?? []), word]);
    }
  }
  return index;
}

export function callbackOver(map: Map<string, string[]>) {
  return async (keys: string[]) => new Map([...map].filter(([key]) => keys.includes(key)));
}

const overCallbacks = (configuration?: object) =>
  DictoSaurus.async({
    configuration,
    vocabulary: callbackOver(vocabulary),
    synonymsIndex: callbackOver(synonymsIndex),
    kGramIndex: callbackOver(gramsOf(vocabulary.keys())),
  });

/** Every way to make a DictoSaurus. Each knows at least the words above. */
export const CONSTRUCTORS: Record<string, (configuration?: object) => Promise<DictoSaurus>> = {
  english: (configuration) => DictoSaurus.english({ configuration }),
  open: async (configuration) => DictoSaurus.open(await databaseOf(records), { configuration }),
  'open, with k = 2': async (configuration) =>
    DictoSaurus.open(await databaseOf(records, { k: 2 }), { configuration }),
  'open, on PostgreSQL': async (configuration) =>
    DictoSaurus.open(await databaseOf(records, { database: await freshDatabaseUrl() }), {
      configuration,
    }),
  inMemory: (configuration) => DictoSaurus.inMemory({ vocabulary, synonymsIndex, configuration }),
  async: async (configuration) => overCallbacks(configuration),
  new: async (configuration) =>
    new DictoSaurus({
      dictionary: (await DictoSaurus.inMemory({ vocabulary, configuration })).dictionary,
      thesaurus: overCallbacks().thesaurus,
      autoCorrect: (await DictoSaurus.open(await databaseOf(records))).autoCorrect,
    }),
};
