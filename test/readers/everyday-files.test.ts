import { expect } from 'chai';
import { failsWith } from '../support/failure.js';
import { readAs } from './read-as.js';

/** Reads a file with no flag, and gives its records in short. */
async function read(name: string, content: string | Buffer, options = {}): Promise<string> {
  const { records } = await readAs(name, content, options);
  const terms = (members, skipped) =>
    members.flatMap(({ term, role }) => (role === skipped ? [] : term)).join('+');
  const shown = records.map(({ type, term, count, members, intended, first, second }) => {
    if (type === 'word') return count === undefined ? term : `${term}=${count}`;
    if (type === 'misspelling') return `${term}!${intended}`;
    if (type === 'pair') return `${first}&${second}=${count}`;
    if (type !== 'sense') return type;
    const [from, to] = [terms(members, 'target'), terms(members, 'head')];
    return from === to ? from : `${from}>${to}`;
  });
  return shown.join(' | ');
}

function reads(cases: [name: string, content: string, records: string][]): void {
  for (const [name, content, records] of cases) {
    it(`${name}: ${JSON.stringify(content.slice(0, 50))}`, async () => {
      expect(await read(name, content)).to.equal(records);
      expect(await read(name, `\ufeff${content.replaceAll('\n', '\r\n')}\r\n`)).to.equal(records);
    });
  }
}

const COUNTS = 'the=900 | of=400 | zebra=2';
const RANKS = 'the=1000000 | of=500000 | and=333333';

describe('files as people have them', () => {
  describe('plain lists stay as they are', () => {
    const lists = [
      'Kysely',
      'C++\nC#\nnode.js\n.NET\nF*\nTCP/IP\nand/or\nAT&T\nR&D',
      "o'clock\nmother-in-law\nrock 'n' roll\n'tis\n-ish\nanti-",
      '東京\n大阪\nコーヒー\n서울\nกรุงเทพ',
      '3D\n4x4\n1,000\n24/7\n16:9\n2001\nB2B',
      'St. Louis\nWashington, D.C.\nNew York\nRio de Janeiro',
      'Acme Widgets Inc.\nGlobex Corp.\nInitech Holdings Ltd.',
      'Mercury (planet)\nMercury (element)',
      'kick the bucket\nonce in a blue moon\nbreak a leg',
      'std::vector\nmax_connections\n@types/node\n--force\nprintf()',
      'iPhone 15\nPixel 8\nWindows 11\nGalaxy',
      'Windows 11\nPixel 8\nApollo 13\nBoeing 747',
      'Galaxy Tab\niPhone 14\niPhone 15\nPixel 8',
      'pixel 8\niphone 15\nwindows 11\ngalaxy',
      'iPhone 15 Pro\nPixel 8 XL\nXbox 360 Slim',
      'Room 101\nRoom 102\nRoom 103',
      'Office 2019\nEuro 2024',
      'Python 3.11\nNode 20\nUbuntu 22.04',
      '7 Eleven\n50 Cent\n3 Doors Down\nBlur',
      'cat\nroute 66',
      'Peugeot 208\nFiat 500\nPorsche 911\nMazda 3',
      'iPhone 15\nWindows 11\nPixel 8',
      'Alien (1979)\nHeat (1995)',
    ];
    reads(lists.map((list) => ['list.txt', list, list.replaceAll('\n', ' | ')]));
  });

  describe('marks are no part of a term', () => {
    const lists = [
      '* widget\n* gadget\n* day bed',
      'Things:\n- widget\n  - gadget\n- [x] day bed',
      '•widget\n•\tgadget\n• day bed',
      '1. widget\n2. gadget\n3. day bed',
      'a) widget\nb) gadget\nc) day bed',
      'Small:\n- widget\n- gadget\n\nLarge:\n- day bed',
      '1) widget\n2) gadget\n1) day bed',
      "'widget',\n'gadget',\n'day bed',",
      'widget # ours\n// theirs\ngadget\n-----\nday bed',
    ];
    reads(lists.map((list) => ['list.txt', list, 'widget | gadget | day bed']));
    reads([['words.md', '# Words\n\n- widget\n- day bed', 'widget | day bed']]);
  });

  describe('counts', () => {
    const lists = [
      'the|900\nof|400\nzebra|2',
      'the: 900\nof: 400\nzebra: 2',
      'the:900\nof:400\nzebra:2',
      'the = 900\nof = 400\nzebra = 2',
      'the - 900\nof - 400\nzebra - 2',
      'the -> 900\nof -> 400\nzebra -> 2',
      'the (900)\nof (400)\nzebra (2)',
      "('the', 900)\n('of', 400)\n('zebra', 2)",
      '900: the\n400: of\n2: zebra',
      '1. the: 900\n2. of: 400\n3. zebra: 2',
      '- the (900)\n- of (400)\n- zebra (2)',
      '1\tthe\t900\n2\tof\t400\n3\tzebra\t2',
      '101\tthe\tthe\t900\n102\tof\tof\t400\n340\tzebra\tzebra\t2',
      '1 the 900\n2 of 400\n3 zebra 2',
      '\tthe\t900\n2\tof\t400\n3\tzebra\t2',
      '1,the,900\n2,of,400\n3,zebra,2',
      '900 the at0 41\n400 of prf 39\n2 zebra nn1 1',
      'the 900 r\nof 400 p\nzebra 2 n',
      'the\tDET\t900\nof\tADP\t400\nzebra\tNOUN\t2',
      'the 900 69.1%\nof 400 30.7%\nzebra 2 0.2%',
      'the\t1990\t900\t7\nof\t1991\t400\t6\nzebra\t1990\t2\t1',
      'rank word freq\n1 the 900\n2 of 400\n3 zebra 2',
    ];
    reads(lists.map((list) => ['list.txt', list, COUNTS]));
    reads([
      ['a.txt', 'cloud 5 n\nice cream 20 n\nrun 7 v', 'cloud=5 | ice cream=20 | run=7'],
      ['a.txt', '1 the 900\n2 ice cream 40\n3 of 7', 'the=900 | ice cream=40 | of=7'],
      ['a.txt', '- iPhone 15\n- Pixel 8\n- Windows 11', 'iPhone 15 | Pixel 8 | Windows 11'],
      [
        'a.txt',
        '云计算 5 n\n创新办 3 i\npip 3 eng\n好用 300',
        '云计算=5 | 创新办=3 | pip=3 | 好用=300',
      ],
      [
        'a.txt',
        'ox 1722\nelk 1719\nyak 1716\ngnu 1701',
        'ox=1722 | elk=1719 | yak=1716 | gnu=1701',
      ],
      ['a.txt', 'London 120\nParis 80\nRome 95', 'London=120 | Paris=80 | Rome=95'],
      ['a.txt', 'Haus 12\nBaum 7\nAuto 3', 'Haus=12 | Baum=7 | Auto=3'],
      ['a.txt', 'Smith 1200\nJones 8000\nBrown 950', 'Smith=1200 | Jones=8000 | Brown=950'],
      ['a.txt', '  1 ant\n  2 bee\n  3 cat', 'ant=1 | bee=2 | cat=3'],
      ['a.txt', '1 zoo\n1 bee\n1 fox\n2 cat\n9 the', 'zoo=1 | bee=1 | fox=1 | cat=2 | the=9'],
      ['a.txt', 'word count\nthe 1\nof 2\nand 3', 'the=1 | of=2 | and=3'],
      ['a.txt', 'red car\t1\nold hat\t9', 'red car=1 | old hat=9'],
      ['count_2w.txt', 'of the\t9\nin a\t3', 'of&the=9 | in&a=3'],
    ]);

    it('tells many phrases from many pairs', async () => {
      const lines = (first) => Array.from({ length: 60 }, (_, n) => `${first} w${n}x\t${n * 8}`);
      expect(await read('a.txt', lines('red').join('\n'))).to.match(/^red w0x=0 /);
      expect(await read('a.txt', lines('the').join('\n'))).to.match(/^the&w0x=0 /);
    });
  });

  describe('ranks, years and line numbers', () => {
    const lists = [
      '1\tthe\n2\tof\n3\tand',
      '1 the\n2 of\n3 and',
      '1. the\n2. of\n3. and',
      'the,1\nof,2\nand,3',
      'Rank Word\n1 the\n2 of\n3 and',
    ];
    reads(lists.map((list) => ['list.txt', list, RANKS]));
    reads([
      ['a.txt', 'word rank\nand 3\nthe 1', 'and=333333 | the=1000000'],
      ['a.txt', 'selfie\t2013\nemoji\t2015\nvape\t2014', 'selfie | emoji | vape'],
      ['a.txt', 'word length\ncat 3\nzebra 5', 'cat | zebra'],
      ['a.txt', '1\tant\n2\tbee\n3\tcat\n4\tdog\n5\teel', 'ant | bee | cat | dog | eel'],
    ]);
  });

  describe('synonyms', () => {
    reads([
      ['a.txt', 'sofa -> couch\ntv -> telly, television', 'sofa>couch | tv>telly+television'],
      ['a.txt', 'sofa → couch\ncar ↔ auto', 'sofa>couch | car+auto'],
      ['a.txt', 'sofa: couch, settee\nbig: large, huge', 'sofa>couch+settee | big>large+huge'],
      ['a.txt', '西红柿，番茄\n土豆、马铃薯，洋芋', '西红柿+番茄 | 土豆+马铃薯+洋芋'],
      ['a.txt', '12", twelve inch\ntv, telly, box', '12"+twelve inch | tv+telly+box'],
      ['synonyms.txt', '"tv, telly"\n"sofa", couch', 'tv+telly | sofa+couch'],
      ['a.txt', 'sofa, couch, settee\nname, description', 'sofa+couch+settee | name+description'],
      ['a.txt', 'alias, name, nickname\ntv => telly', 'alias+name+nickname | tv>telly'],
      ['synonyms.txt', 'alias, name, nickname\ncar, auto', 'alias+name+nickname | car+auto'],
      ['synonyms.txt', 'Word: Synonyms\nsofa: couch', 'sofa>couch'],
      ['synonyms.txt', 'sofa couch settee\ntv telly', 'sofa+couch+settee | tv+telly'],
      ['synonyms.txt', 'colour->color', 'colour>color'],
      ['synonyms.txt', 'sofa: couch\nratio: 16:9', 'sofa>couch | ratio>16:9'],
      ['synonyms.txt', 'one, 1\ntwo, 2\nsofa, couch', 'one+1 | two+2 | sofa+couch'],
      ['synonyms.txt', 'playstation 4, ps 4', 'playstation 4+ps 4'],
      ['synonyms.txt', '"12""",twelve inch', '12"+twelve inch'],
      ['synonyms.txt', 'sofa;couch\ntv;telly;box', 'sofa+couch | tv+telly+box'],
      ['synonyms.txt', 'sofa\tcouch\ntv\ttelly, box', 'sofa+couch | tv+telly+box'],
      ['synonyms.txt', 'sofa|couch\ntv | telly', 'sofa+couch | tv+telly'],
      ['synonyms.txt', '- sofa = couch\n- tv = telly, box', 'sofa+couch | tv+telly+box'],
      ['synonyms.txt', 'a->b, arrow\nx: y => z\ntv, telly', 'a->b+arrow | x: y>z | tv+telly'],
      ['synonyms.txt', 'term,synonyms\nsofa,couch', 'sofa+couch'],
      ['synonyms.csv', 'sofa,couch,settee\ntv,telly', 'sofa+couch+settee | tv+telly'],
    ]);
  });

  describe('misspellings', () => {
    const pairs = 'the | teh!the | receive | recieve!receive';
    reads([
      ['a.txt', 'teh -> the\nrecieve -> receive', pairs],
      ['a.csv', 'wrong,right\nteh,the\nrecieve,receive', pairs],
      ['typos.txt', 'teh\tthe\nrecieve\treceive', pairs],
      ['typos.txt', 'teh: the\nrecieve: receive', pairs],
      ['corrections.txt', 'teh||the\nrecieve||receive', pairs],
      ['corrections.txt', 'teh => the\nrecieve => receive', pairs],
    ]);
  });

  describe('what no format explains', () => {
    const contents = [
      'host=localhost\nport=http\nuser=admin',
      'ABOUT  AH0 B AW1 T\nABOVE  AH0 B AH1 V',
      '::teh::the\n::adn::and',
      'walks > walk\nwalked > walk',
      'i   | subject\nme  | object',
      'cat /kæt/\ndog /dɒɡ/',
      'cat/S\nwalk/DGS\nthe',
      '<w>cat</w>\n<w>dog</w>',
      'sofa - a long seat\nbed - a place to sleep',
      'body {\n  color: red;\n}',
    ];
    for (const content of contents) {
      it(`is refused until a format is named: ${JSON.stringify(content)}`, async () => {
        await failsWith(read('a.txt', content), 'FILE_AMBIGUOUS', /such as ".*--format words/);
        const { records } = await readAs('a.txt', content, { format: 'words' });
        expect(records).to.have.length(content.split('\n').length);
      });
    }
  });

  describe('known formats that are not read', () => {
    const zip = (entry) => `PK\x03\x04${'\0'.repeat(26)}${entry}`;
    const files: [name: string, content: string, message: RegExp][] = [
      ['a.txt', '# ours\n@prefix skos: <http://example.org/> .\nex:a a skos:Concept .', /Turtle/],
      ['a.rdf', '<?xml version="1.0"?>\n<rdf:RDF xmlns:skos="x">', /RDF\/XML, such as SKOS/],
      ['a.xml', '<?xml version="1.0"?>\n<martif type="TBX">', /TBX/],
      ['a.tmx', '<tmx version="1.4">', /TMX/],
      ['a.xdxf', '<?xml version="1.0"?>\n<xdxf format="visual">', /XDXF/],
      ['a.ifo', "StarDict's dict ifo file\nversion=2.4.2", /StarDict/],
      ['a.syn', 'sofa\0\0\0\0\x01couch\0\0\0\0\x01', /StarDict/],
      ['a.txt', '#NAME "Mine"\nsofa\n\t[trn]a seat[/trn]', /DSL/],
      ['a.mdx', '\0\0\x02\x10<\0D\0i\0c\0t\0i\0o\0n\0', /MDict/],
      ['de.po', '# German\nmsgid ""\nmsgstr ""', /gettext/],
      ['a.pdf', '%PDF-1.7\n', /PDF/],
      ['a.docx', zip('[Content_Types].xml'), /Word/],
      ['a.xls', '\xd0\xcf\x11\xe0\0\0\0', /old Excel/],
      ['a.ods', zip('mimetypeapplication/vnd.oasis.opendocument.spreadsheet'), /ODS/],
      ['a.db', 'SQLite format 3\0\x10\0\x01', /SQLite/],
      ['en.rws', 'aspell default speller rowl 1.10\0\0', /aspell dump/],
      ['en.cwl', '\x02\0A\x01a', /precat/],
      ['a.zip', zip('words.txt'), /zip archive/],
    ];
    for (const [name, content, message] of files) {
      it(`names ${name} as ${message.source}`, () =>
        failsWith(read(name, Buffer.from(content, 'latin1')), 'FILE_INVALID', message));
    }
  });
});
