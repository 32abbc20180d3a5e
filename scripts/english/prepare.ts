import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { VocabularyRecord } from '../../src/readers/records.js';
import { firstSynonymRecords } from './first-synonyms.js';
import { frequencyRecords } from './frequencies.js';
import { furtherWords } from './further-words.js';
import { inflect } from './inflections/index.js';
import { loadLexicon } from './lexicon.js';
import { misspellingRecords } from './misspellings.js';
import { offensiveRecords } from './offensive.js';
import { ownSenseRecords } from './own-senses.js';
import { pronunciationRecords } from './pronunciations.js';
import { respellingRecords } from './respellings.js';
import { hunspellRecords } from './scowl.js';
import { synonymRecords } from './synonyms.js';
import { dialectRecords, variantRecords } from './variants.js';

/** Writes the English sources that no reader takes as they are, as JSON Lines files. */
export async function prepareEnglishSources(folder: string): Promise<void> {
  const lexicon = await loadLexicon();
  const inflections = inflect(lexicon);
  const variants = variantRecords(lexicon, inflections);
  const frequencies = frequencyRecords(lexicon, variants);
  const misspellings = misspellingRecords(lexicon);
  const further = furtherWords(
    lexicon,
    frequencies,
    [...inflections.records(), ...variants],
    misspellings,
  );
  const write = (name: string, records: VocabularyRecord[]): Promise<void> =>
    writeFile(
      join(folder, `${name}.jsonl`),
      records.map((record) => `${JSON.stringify(record)}\n`).join(''),
    );

  await mkdir(folder, { recursive: true });
  await write('scowl-us', await hunspellRecords('dictionary-en'));
  await write('scowl-uk', await hunspellRecords('dictionary-en-gb'));
  await write('inflections', inflections.records());
  await write('variants', [...variants, ...dialectRecords(lexicon, variants)]);
  await write('definitions', ownSenseRecords(lexicon.ownSenses, lexicon.wordNet, inflections));
  const isKnown = (term: string): boolean =>
    lexicon.wordNet.headwords.has(term.toLowerCase()) || lexicon.scowl.words.has(term);
  await write('synonyms', [...synonymRecords(inflections), ...firstSynonymRecords(isKnown)]);
  await write('frequencies', [...frequencies, ...further.counts]);
  await write('doubtful-words', further.doubtful);
  await write('pronunciations', pronunciationRecords(lexicon));
  await write('misspellings', [...misspellings, ...respellingRecords(lexicon)]);
  await write('offensive', offensiveRecords(lexicon, inflections, further.counts));
}
