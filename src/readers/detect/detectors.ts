import type { Format } from '../format-names.js';
import { cspell, hunspellPersonal } from './checkers.js';
import { hunspell, myThes, wnLmf, wordNet } from './dictionaries.js';
import type { Detector } from './fit.js';
import { anki, markdownTable, omw, workbook, yaml } from './glossaries.js';
import { text, wordPairs, words } from './lines.js';
import { misspellings, solr } from './rules.js';
import { csv, json, jsonLines, tsv, wiktextract } from './structured.js';

/** Every format says how well it explains a file. Their order does not matter. */
export const DETECTORS: Record<Format, Detector> = {
  words,
  'word-pairs': wordPairs,
  csv,
  tsv,
  json,
  jsonl: jsonLines,
  hunspell,
  wordnet: wordNet,
  solr,
  mythes: myThes,
  'wn-lmf': wnLmf,
  wiktextract,
  text,
  misspellings,
  yaml,
  'markdown-table': markdownTable,
  xlsx: workbook,
  anki,
  omw,
  cspell,
  'hunspell-personal': hunspellPersonal,
};
