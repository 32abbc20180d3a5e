import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { MAX_ROW_BYTES } from '../../../src/readers/table/rows.js';
import { failsWith } from '../../support/failure.js';
import { readAs, sense, word } from '../read-as.js';

const CLEAN =
  'term,definition,synonyms,pos,frequency\nsofa,"a long, soft seat",couch; settee,noun,1200\ncafé,,,,\n';
const RECORDS = [
  word('sofa', 1200),
  sense(['sofa', 'couch', 'settee'], { partOfSpeech: 'noun', definition: 'a long, soft seat' }),
  word('café'),
];
const SEAT = [sense(['sofa'], { definition: 'a seat' })];

describe('CSV and TSV glossaries', () => {
  const saved = {
    clean: CLEAN,
    'gzip and CR': gzipSync(CLEAN.replaceAll('\n', '\r')),
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'semicolons and other names':
      'Begriff;Bedeutung;Synonyme;Wortart;Anzahl\nsofa;a long, soft seat;couch, settee;n.;1 200\ncafé;;;;',
    'sep= and empty rows': `sep=,\n\n${CLEAN.replaceAll('\n', '\n,,,,\n\n')}`,
    'tabs, case and spaces':
      ' Word \tMEANING\tSynonym(s)\tPart of Speech\tCount\nsofa \ta long, soft seat\tcouch|settee\t(N)\t1,200\ncafé\t\t-\t\tn/a',
    'spaces around quotes': CLEAN.replace(',"', ', "').replace('",', '" ,'),
    'numbered synonym columns':
      'name,description,Synonym 1,Synonym 2,type,freq\nsofa,"a long, soft seat",couch,settee,NN,"1,200"\ncafé,',
  };
  for (const [how, content] of Object.entries(saved)) {
    it(`reads a file saved with: ${how}`, async () => {
      const { records, warnings } = await readAs('a.csv', content);
      expect(records).to.deep.equal(RECORDS);
      expect(warnings).to.deep.equal([]);
    });
  }

  it('reports titles, unknown columns and tags, and skipped rows, by line', async () => {
    const { records, lines, warnings } = await readAs(
      'a.csv',
      'Terms\n\nterm,definition,owner,pos\nsofa,"a\nseat",Sales,thing\n,lost,,\n#NAME?,x,,\nterm,definition,owner,pos\nbed,,IT,',
    );
    expect(records).to.deep.equal([sense(['sofa'], { definition: 'a\nseat' }), word('bed')]);
    expect(lines).to.deep.equal([4, 9]);
    expect(warnings.join('\n')).to.match(
      /^1: .*title.*\n3: .*"owner".*\n4: .*"thing".*\n6: .*no term.*\n7: .*#NAME.*\n7: .*\n8: .*header.$/,
    );
  });

  it('reads a table pasted with its code fence', async () => {
    expect(
      (await readAs('a.csv', `~~~csv\n${CLEAN}~~~\n`.replaceAll('~', '`'))).records,
    ).to.deep.equal(RECORDS);
  });

  it('takes columns by name or number', async () => {
    const named = await readAs('a.txt', 'Id;Product;Blurb\n1;sofa;a seat', {
      columns: { term: 'product', definition: 3 },
    });
    expect(named.records).to.deep.equal(SEAT);
    const bare = await readAs('a.csv', 'a seat,sofa', { columns: { term: 2, definition: '1' } });
    expect(bare.records).to.deep.equal(SEAT);
    expect(bare.warnings[0]).to.match(/^1: .*as an entry/);
    const missing = readAs('a.csv', CLEAN, { columns: { term: 'Nom' } });
    await failsWith(missing, 'FILE_INVALID', /:1: there is no column "Nom"/);
  });

  it('reads one-way rows, and synonyms that run on', async () => {
    const { records } = await readAs('a.csv', 'term,direction,synonyms\npet,One way,cat,dog');
    expect(records[0].members).to.deep.equal([
      { term: 'pet', role: 'head' },
      { term: 'cat', role: 'target' },
      { term: 'dog', role: 'target' },
    ]);
  });

  it('counts a frequency once for all meanings, and leaves out a total', async () => {
    const { records } = await readAs('a.csv', 'term,def,count\na,x,2\na,y,2\nb,,3\nTotal,,7');
    expect(records.filter(({ count }) => count)).to.deep.equal([word('a', 2), word('b', 3)]);
  });

  it('keeps quotes inside a cell, and words that look like headers', async () => {
    const { records } = await readAs('a.csv', 'apple\nname\n5" disk\n"Hot" dog');
    expect(records).to.deep.equal(['apple', 'name', '5" disk', '"Hot" dog'].map((t) => word(t)));
  });

  it('keeps count of lines across chunks', async () => {
    const { lines } = await readAs('a.csv', `term,def\n${'sofa,"a\nlong seat"\n'.repeat(9000)}`);
    expect([lines.length, lines.at(-1)]).to.deep.equal([9000, 18_000]);
  });

  const refused: [content: string, code: string, message: RegExp][] = [
    ['term,def\na,b\nc,"open\nd,e\n', 'FILE_INVALID', /:3: a quote opens/],
    ['term,def\nc,"open\nd,"e, f"\ng,h', 'FILE_INVALID', /:2: a quote opens/],
    ['term,def\nc,long, soft', 'FILE_INVALID', /:2: "soft" is in column 3/],
    ['term,count\nc,many', 'FILE_INVALID', /:2: "many" is not a count/],
    ['term;count\nc;1.234', 'FILE_AMBIGUOUS', /:2: .*thousands/],
    ['term,synonyms,direction\na,b,up', 'FILE_INVALID', /:2: "up" is not a direction/],
    ['sofa,a seat\nbed,a cot', 'FILE_AMBIGUOUS', /:1: .*--columns/],
    ['term,word,def\na,b,c', 'FILE_AMBIGUOUS', /:1: both "term" and "word"/],
  ];
  for (const [content, code, message] of refused) {
    it(`refuses ${JSON.stringify(content)}`, () =>
      failsWith(readAs('a.csv', content), code, message));
  }

  it('refuses a row past the limit', async () => {
    const content = `term,def\na,"${`${'x'.repeat(1023)}\n`.repeat(MAX_ROW_BYTES / 1000)}`;
    await failsWith(readAs('a.csv', content), 'LIMIT_EXCEEDED', /:2: /);
  });
});
