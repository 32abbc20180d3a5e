import type { Format } from './format-names.js';
import { readHunspell } from './hunspell/index.js';
import { readJsonLines, readJson } from './json/index.js';
import { readCspell } from './list/cspell.js';
import { readMisspellings } from './list/misspellings.js';
import { readHunspellPersonal } from './list/personal.js';
import { readWordList } from './list/word-list.js';
import { readWordPairs } from './list/word-pairs.js';
import { readMyThes } from './mythes/index.js';
import type { Reader } from './reader.js';
import { readSolr } from './solr/index.js';
import { readRunningText } from './text/index.js';
import { readWiktextract } from './wiktextract/index.js';
import { readWordNet } from './wordnet/index.js';
import { readOmw } from './wordnet/omw.js';

/** A reader that brings a library is loaded when it is first needed. */
function loadedLate(load: () => Promise<Reader>): Reader {
  return async function* (path, context) {
    yield* (await load())(path, context);
  };
}

export const READERS: Record<Format, Reader> = {
  words: readWordList,
  'word-pairs': readWordPairs,
  csv: loadedLate(async () => (await import('./table/index.js')).readCsv),
  tsv: loadedLate(async () => (await import('./table/index.js')).readTsv),
  json: readJson,
  jsonl: readJsonLines,
  hunspell: readHunspell,
  wordnet: readWordNet,
  solr: readSolr,
  mythes: readMyThes,
  'wn-lmf': loadedLate(async () => (await import('./wn-lmf/index.js')).readWnLmf),
  wiktextract: readWiktextract,
  text: readRunningText,
  misspellings: readMisspellings,
  yaml: loadedLate(async () => (await import('./json/yaml.js')).readYaml),
  'markdown-table': loadedLate(
    async () => (await import('./table/markdown.js')).readMarkdownTables,
  ),
  xlsx: loadedLate(async () => (await import('./xlsx/index.js')).readWorkbook),
  anki: loadedLate(async () => (await import('./table/anki.js')).readAnki),
  omw: readOmw,
  cspell: readCspell,
  'hunspell-personal': readHunspellPersonal,
};
