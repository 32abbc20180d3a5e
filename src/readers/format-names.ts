export const FORMATS = [
  'words',
  'word-pairs',
  'csv',
  'tsv',
  'json',
  'jsonl',
  'hunspell',
  'wordnet',
  'solr',
  'mythes',
  'wn-lmf',
  'wiktextract',
  'text',
  'misspellings',
  'yaml',
  'markdown-table',
  'xlsx',
  'anki',
  'omw',
  'cspell',
  'hunspell-personal',
] as const;

/** The formats that can be imported. */
export type Format = (typeof FORMATS)[number];
