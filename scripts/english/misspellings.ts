import { readFileSync } from 'node:fs';
import type { MisspellingRecord } from '../../src/readers/records.js';
import { packageFile } from './files.js';
import type { Lexicon } from './lexicon.js';

interface CspellFile {
  dictionaryDefinitions: { suggestWords: string[] }[];
}

/** The dialect files hold the slips whose correction differs between US and UK English. */
const FILES = ['dict-en.json', 'dict-en-us.json', 'dict-en-gb.json'];

/** Keeps the slips that turn a known word into one that no dialect has. */
export function misspellingRecords({ scowl, wordNet }: Lexicon): MisspellingRecord[] {
  const known = new Set(wordNet.headwords);
  for (const word of scowl.words) known.add(word.toLowerCase());

  const records = new Map<string, MisspellingRecord>();
  for (const rule of FILES.flatMap(rulesOf)) {
    const [term, corrections] = rule.toLowerCase().split('->');
    if (known.has(term)) continue;
    for (const intended of corrections.split(',').map((word) => word.trim())) {
      if (!intended.split(' ').every((word) => known.has(word))) continue;
      records.set(`${term}>${intended}`, { type: 'misspelling', term, intended });
    }
  }
  return [...records.values()];
}

function rulesOf(file: string): string[] {
  const path = packageFile('@cspell/dict-en-common-misspellings/cspell-ext.json', `dict/${file}`);
  const { dictionaryDefinitions } = JSON.parse(readFileSync(path, 'utf8')) as CspellFile;
  return dictionaryDefinitions[0].suggestWords;
}
