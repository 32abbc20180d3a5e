import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decodeTrie } from 'cspell-trie-lib';
import { packageFile, readList, requirePackage } from './files.js';

/** Lists that give no more than their words, or their words in order of use. */
export interface WordLists {
  /** Words that an editor has let in, spelt as they should be shown. */
  curated: string[];
  /** Those of them that are in wide use today, though older counts have them rare or not at all. */
  current: Set<string>;
  /** Estimated uses in a billion words, in lower case. These hold typos too. */
  wikipedia: Map<string, number>;
  subtitles: Map<string, number>;
  surnames: string[];
}

const WORD = /^\p{L}+(?:'\p{L}+)?$/u;
const IDENTIFIER = /^\p{Ll}{2,}\p{Lu}/u;

/** Further down, the census has surnames that a few hundred people bear, and its clerks' typos. */
const SURNAMES = 40_000;

function cspellFile(name: string, file: string): string {
  const bytes = readFileSync(packageFile(`@cspell/dict-${name}/cspell-ext.json`, file));
  return (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

function cspellList(name: string, file: string): string[] {
  return cspellFile(name, `dict/${file}`).split(/\r?\n/);
}

/** Zipf's law, with the steeper tail that SymSpell's counts show from about rank 10,000. */
function usesByRank(words: string[]): Map<string, number> {
  const uses = words.map((word, at): [string, number] => [word, 1e8 / (at + 2) / (1 + at / 1e4)]);
  return new Map(uses.filter(([word]) => WORD.test(word)));
}

export async function loadWordLists(): Promise<WordLists> {
  const wikipedia = 'popular-english-words/words.js';
  const { words } = (await import(wikipedia)) as { words: string[] };
  const zxcvbn = (name: string): string[] =>
    requirePackage(`@zxcvbn-ts/language-en/src/${name}.json`) as string[];
  const current = [
    ...cspellList('software-terms', 'softwareTerms.txt.gz').filter((it) => !IDENTIFIER.test(it)),
    ...['software-tools', 'networkingTerms', 'webServices', 'computing-acronyms'].flatMap((list) =>
      cspellList('software-terms', `${list}.txt`),
    ),
    ...readList('recent-words').flat(),
  ];
  const curated = [
    ...current,
    ...decodeTrie(cspellFile('en_us', 'en_US.trie.gz')).words(),
    ...cspellList('companies', 'companies.txt'),
    ...cspellList('people-names', 'people-names.txt'),
  ];
  return {
    curated: curated.filter((word) => WORD.test(word)),
    current: new Set(current.map((word) => word.toLowerCase())),
    wikipedia: usesByRank(words),
    subtitles: usesByRank(zxcvbn('commonWords')),
    surnames: zxcvbn('lastnames').slice(0, SURNAMES),
  };
}
