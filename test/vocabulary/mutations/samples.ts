import { readdirSync, readFileSync } from 'node:fs';
import type { ImportOptions } from '../../../src/index.js';
import { EVERY_KIND } from '../../support/every-kind.js';
import { workbookParts } from '../../support/workbook.js';

export interface Sample {
  /** The first is imported, or for `wordnet` their folder. */
  files: Record<string, string>;
  /** The files are the parts of an archive of this name. */
  zippedAs?: string;
  /** A recipe has none. */
  options?: ImportOptions;
}

const WORDNET = new URL('../../fixtures/wordnet/', import.meta.url);

const jsonLines = (values: object[]) => values.map((value) => JSON.stringify(value)).join('\n');

const GLOSSARY = [
  {
    term: 'sofa',
    pos: 'n.',
    definition: ['a long seat', { meaning: 'a bed', examples: ['on the sofa'] }],
    synonyms: 'couch, divan (low)',
    count: '1,200',
  },
  { term: 'pet', synonyms: ['cat', 404], direction: 'one-way' },
];

const WIKTIONARY = [
  {
    word: 'sofa',
    lang_code: 'en',
    pos: 'noun',
    tags: ['informal'],
    senses: [
      { glosses: ['A seat.', 'A long one.'], examples: [{ text: 'On the sofa.' }], tags: ['rare'] },
      { glosses: ['A bed.'], synonyms: [{ word: 'couch' }], antonyms: [{ word: 'stool' }] },
    ],
    forms: [{ form: 'sofas', tags: ['plural'] }],
    sounds: [{ ipa: '/ˈsoʊfə/' }],
  },
  { word: 'sat', lang_code: 'eng', pos: 'verb', senses: [{ form_of: [{ word: 'sit' }] }] },
  { word: 'soffa', senses: [{ glosses: ['Misspelling of sofa.'], alt_of: [{ word: 'sofa' }] }] },
];

const RECIPE = {
  language: 'en',
  k: 3,
  stopWords: ['the'],
  sources: [
    { path: 'a.csv', columns: { term: 'Name', definition: 2 }, weight: 0.5, encoding: 'utf-8' },
    { name: 'notes', path: ['b.txt'], format: 'text', minCount: 1, countsOnly: false },
  ],
};

const AFFIXES = `SET UTF-8
NOSUGGEST !
FORBIDDENWORD *
NEEDAFFIX ?
IGNORE ~
OCONV 1
OCONV ' ’
PFX U Y 1
PFX U 0 un .
SFX S Y 2
SFX S y ies [^aeiou]y
SFX S 0 s/M [^y]
SFX M Y 1
SFX M 0 's .
`;

const LMF = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "lmf.dtd">
<LexicalResource><!-- ours --><Lexicon id="x" language="en">
<LexicalEntry id="e1"><Lemma writtenForm="sofa" partOfSpeech="n"><Pronunciation>/ˈsoʊfə/</Pronunciation></Lemma>
<Form writtenForm="sofas"/><Sense id="s1" synset="c1" n="1"><Count>3</Count>
<SenseRelation relType="pertainym" target="s2"/></Sense></LexicalEntry>
<LexicalEntry id="e2"><Lemma writtenForm="seat" partOfSpeech="n"/><Sense id="s2" synset="c2"/></LexicalEntry>
<Synset id="c1" members="e1"><Definition>long &amp; soft</Definition><Example>"a sofa"</Example>
<SynsetRelation relType="hypernym" target="c2"/></Synset>
<Synset id="c2"><Definition language="en"><![CDATA[for sitting]]></Definition></Synset>
</Lexicon></LexicalResource>
`;

const ENGINE_RULES = [
  { id: 'a', synonyms: 'sofa, couch|2 => settee' },
  { id: 'b', root: 'pet', synonyms: ['cat', 'dog'] },
  { objectID: 'c', type: 'altCorrection1', word: 'telly', corrections: ['tv'] },
];

const INDEX_SETTINGS = {
  settings: {
    analysis: { filter: { ours: { type: 'synonym', expand: false, synonyms: ['sofa, couch'] } } },
  },
};

const YAML = `title: Ours
glossary:
  seats:
    sofa: &seat
      definition: >
        a long seat
      synonyms: [couch, "day bed", 404]
    settee: { <<: *seat, count: 12 }
  pets:
    - term: cat # ours
      pos: n.
`;

const SHEET =
  '<sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t>definition</t></is></c></row>' +
  '<row r="3"><c r="B3" t="str"><f>A1</f><v>sofa</v></c><c r="C3" s="1"><v>45000.5</v></c></row>' +
  '<row r="4"><c r="C4" t="b"><v>1</v></c></row></sheetData><mergeCells><mergeCell ref="B3:B4"/></mergeCells>';

const EXTRAS = { strings: '<si><r><t>te</t></r><r><t>r_x006D_</t></r></si>', formats: ['d-mmm'] };

const one = (name: string, text: string, options: ImportOptions): Sample => ({
  files: { [name]: text },
  options,
});

/** Small, valid files that between them use most of each format's syntax. */
export const SAMPLES: Record<string, Sample> = {
  words: one('a.txt', '# mine\nsofa\nice cream\n"route 66"\ncafé\n', { format: 'words' }),
  counts: one('a.txt', 'word,count\nsofa,"1,200"\n"a;b",9\ncat,1\nTotal,1210\n', {
    format: 'words',
  }),
  aspell: one('a.pws', 'personal_ws-1.1 en 2 utf-8\nsofa\ncafé\n', { format: 'words' }),
  libreOffice: one('a.dic', 'OOoUserDict1\nlang: <none>\ntype: positive\n---\nso=fa\ncat\n', {
    format: 'words',
  }),
  pairs: one('pairs.txt', 'the sofa 1200\nred sofa 9\nthe cat 3\n', { format: 'word-pairs' }),
  csv: one(
    'a.csv',
    'Our words\nterm,definition,pos,frequency,examples,direction,synonyms\n' +
      'sofa,"a ""long"",\nsoft seat",n.,1200,"[""On it.""]",,couch; divan (low)\n' +
      'pet,\'=1,,,,one-way,"cat, dog"\n',
    { format: 'csv' },
  ),
  tsv: one('a.tsv', "sofa\ta seat\t['couch', 'divan']\ncat\ta pet\tpuss|tom\n", {
    format: 'tsv',
    columns: { term: 1, definition: 2, synonyms: 3 },
  }),
  json: one('a.json', JSON.stringify({ version: 2, terms: GLOSSARY }), { format: 'json' }),
  jsonList: one('a.json', JSON.stringify(['cat', ...GLOSSARY], null, 1), { format: 'json' }),
  jsonMap: one('a.json', '{"sofa":["a long soft seat"],"cat":12,"cot":{"pos":"n"}}', {
    format: 'json',
  }),
  jsonl: one('a.jsonl', jsonLines([...EVERY_KIND, ...GLOSSARY]), { format: 'jsonl' }),
  hunspell: {
    files: {
      'a.dic': '5\nsofa/SU po:noun\ncity/S\ndarn/!S\nunsofa/*\nkempt/?U\n',
      'a.aff': AFFIXES,
    },
    options: { format: 'hunspell' },
  },
  hunspellAliases: {
    files: {
      'a.dic': '2\nsofa/1\ncat/2\n',
      'a.aff':
        'FLAG num\nAF 2\nAF 7,80\nAF 80\nPFX 7 N 1\nPFX 7 0 re\nSFX 80 Y 1\nSFX 80 0 s/2 .\n',
    },
    options: { format: 'hunspell' },
  },
  wordnet: {
    files: Object.fromEntries(
      readdirSync(WORDNET).map((name) => [name, readFileSync(new URL(name, WORDNET), 'utf8')]),
    ),
    options: { format: 'wordnet' },
  },
  solr: one('a.txt', '# rules\nsofa, couch|2, day bed\ntelly, a\\,b => tv|0.8\n', {
    format: 'solr',
  }),
  mythes: one('a.dat', 'UTF-8\nsofa|2\n(noun)|couch|seat (generic term)\n-|Sofa|bed (vulg.)\n', {
    format: 'mythes',
  }),
  lmf: one('a.xml', LMF, { format: 'wn-lmf' }),
  wiktextract: one('a.jsonl', jsonLines(WIKTIONARY), { format: 'wiktextract' }),
  text: one('a.md', "The sofa isn't well-known. See x86 or a/b, for exam-\nple. 猫が好き。\n", {
    format: 'text',
  }),
  misspellings: one('a.txt', 'wrong,right\nsoffa->sofa\nteh->the, ten\n"alot";"a lot"\n', {
    format: 'misspellings',
  }),
  engineRules: one('a.json', JSON.stringify({ items: ENGINE_RULES }), { format: 'json' }),
  engineLines: one('a.jsonl', jsonLines([...ENGINE_RULES, ['bed', 'cot']]), { format: 'jsonl' }),
  engineSettings: one('a.json', JSON.stringify(INDEX_SETTINGS), { format: 'json' }),
  yaml: one('a.yaml', YAML, { format: 'yaml' }),
  markdownTable: one(
    'a.md',
    '# Ours\n\n| Term | Definition | Rank |\n|:--|--:|---|\n| **[sofa](#a)** | a `long` \\| soft<br>seat &amp; bed | 1 |\n',
    { format: 'markdown-table' },
  ),
  xlsx: {
    files: workbookParts({ Ours: SHEET }, EXTRAS),
    zippedAs: 'a.xlsx',
    options: { format: 'xlsx' },
  },
  anki: one(
    'a.txt',
    '#separator:tab\n#html:true\n#deck column:1\nOurs\t<b>sofa</b>[sound:a.mp3]\t"a ""long""<br>seat"\nOurs\t{{c1::cat}}\t\nOurs\tbed\ta cot\n',
    { format: 'anki' },
  ),
  omw: one(
    'a.tab',
    '# Ours\teng\turn:none\tMIT\n00000001-n\teng:lemma\tsofa\n00000001-n\teng:def\t0\ta seat\n00000002-s\tlemma\tGAP!\n',
    { format: 'omw' },
  ),
  cspell: one(
    'a.txt',
    '# cspell-tools: split\nsofa cot # seats\n!soffa->sofa, cot\n*cat*\n~cafe\n',
    { format: 'cspell' },
  ),
  cspellSettings: one(
    'cspell.json',
    '{ // ours\n"words": ["sofa"], "overrides": [{ "flagWords": ["hte: the"], "ignoreWords": ["xq"], }] }',
    { format: 'cspell' },
  ),
  hunspellPersonal: one('a.dic', 'sofa/table\n*soffa\na\\/b\n', { format: 'hunspell-personal' }),
  recipe: {
    files: { 'a.json': JSON.stringify(RECIPE), 'a.csv': 'Name,Is\nsofa,a seat', 'b.txt': 'A cat.' },
  },
};
