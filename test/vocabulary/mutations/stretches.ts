import type { Stretch } from './cases.js';

const ACCENTS = '\u0301\u0316';

/** Runs on which quadratic time would pass the cap, and numbers at the ends of their range. */
export const STRETCHES: Stretch[] = [
  ['words', 'a.txt', 'sofa', ACCENTS, 600_000],
  ['jsonList', 'a.json', '"n.', ACCENTS, 600_000],
  ['solr', 'a.txt', 'sofa', ACCENTS, 600_000],
  ['mythes', 'a.dat', 'couch', ACCENTS, 600_000],
  ['misspellings', 'a.txt', 'soffa', ACCENTS, 600_000],
  ['wiktextract', 'a.jsonl', 'A bed', ACCENTS, 600_000],
  ['cspell', 'a.txt', 'seats', ' ', 300_000],
  ['cspell', 'a.txt', '# cspell-tools:', ' #', 300_000],
  ['markdownTable', 'a.md', '(#a)', ' ', 300_000],
  ['anki', 'a.txt', '<b>', '[sound:', 300_000],
  ['yaml', 'a.yaml', 'pets:\n    ', '- ', 20_000],
  ['xlsx', 'xl/worksheets/sheet1.xml', '<v>sofa', ACCENTS, 600_000],
  ['wordnet', 'data.noun', 'a big bird', ' ', 15_000],
  ['hunspell', 'a.aff', '[^aeiou]', '[ab]', 200_000],
  ['hunspell', 'a.aff', "OCONV '", 'a', 200_000],
  ['hunspell', 'a.dic', 'kempt/?', 'U', 200_000],
  ['wordnet', 'index.sense', ' 30', '9', 400],
  ['jsonl', 'a.jsonl', '"weight":0.9,"count":4', '0', 400],
  ['jsonl', 'a.jsonl', '"weight":0.', '0', 320],
  ['solr', 'a.txt', 'couch|2', '0', 307],
  ['lmf', 'a.xml', '</Count>', '<Count>9007199254740991</Count>', 40_000],
];

/** A second or so each: very many items, and runs on which a pattern would run out of stack. */
export const SLOW_STRETCHES: Stretch[] = [
  ['yaml', 'a.yaml', '  seats:\n', '    w§: {definition: a}\n', 1_000_000],
  ['anki', 'a.txt', '<b>', '<b>', 1_000_000],
  ['markdownTable', 'a.md', '(#a)', '*a[', 30_000],
  ['xlsx', 'xl/worksheets/sheet1.xml', '<row r="4">', '<c/>', 4_000_000],
  ['xlsx', 'xl/worksheets/sheet1.xml', '</row>', '<row><c r="XFD1"><v>1</v></c></row>', 1_000_000],
  ['csv', 'a.csv', '(low)', ',a', 300_000],
  ['jsonList', 'a.json', '"term": "pet",', '"syn §":"a,b,c,d,e,f,g,h",', 1_200_000],
  ['jsonList', 'a.json', '"couch', 'a', 12_000_000],
  ['jsonList', 'a.json', '"couch', '(a)', 12_000_000],
  ['jsonMap', 'a.json', '"cat', '\\n', 24_000_000],
  ['misspellings', 'a.txt', '"alot', '""', 3_900_000],
  ['solr', 'a.txt', 'sofa', ',a', 24_000_000],
  ['wiktextract', 'a.jsonl', '"A seat.",', '"a",', 1_000_000],
  ['wordnet', 'data.noun', 'mild heat', '\n9§ 05 n 01 a 0 000 | b', 100_000],
  ['lmf', 'a.xml', '</Sense>', '<Sense id="t§" synset="d§"/>', 100_000],
  ['lmf', 'a.xml', '</Count>', '<SenseRelation relType="pertainym" target="s2"/>', 100_000],
  ['hunspell', 'a.aff', 'OCONV 1\n', 'OCONV a§ b\n', 1_000_000],
  ['hunspell', 'a.aff', 'SFX M Y 1\n', 'SFX S 0 §/M .\nSFX M 0 § .\n', 3000],
];
