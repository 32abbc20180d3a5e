import { expect } from 'chai';
import fc from 'fast-check';
import { splitSynonyms } from '../../../src/readers/table/lists.js';
import { holds } from '../../support/property.js';
import { readShort } from '../read-as.js';

describe('what a table’s header and cells mean', () => {
  const cases: [content: string, expected: string[]][] = [
    ['word,rank\nthe,1\nof,2nd', ['the 1000000', 'of 500000']],
    ['word,rank\nthe,１', ['the 1000000']],
    ['word,rank\nthe,1\nof,2\nTotal,3', ['the 1000000', 'of 500000']],
    ['abbr,name,description\nTV,telly,a box', ['telly: a box']],
    ['Abbr,Stands for\nTV,television', ['TV: television']],
    ['Rank,Word,Frequency\n1,the,70', ['the 70']],
    ['name,definition,rank\nfox,a canid,species', ['fox: a canid']],
    ['term,year\nselfie,2013\nemoji,2015', ['selfie', 'emoji']],
    ['id,name\n1,sofa\n2,bed', ['sofa', 'bed']],
    ['Product,Price\nsofa,500\nbed,30', ['sofa', 'bed']],
    ['word,hits\nsofa,500\nbed,30', ['sofa 500', 'bed 30']],
    ['Product\nwidget\ngadget', ['widget', 'gadget']],
    ['Gewürz\nmace\nsumac', ['Gewürz', 'mace', 'sumac']],
    ['brand_name\nZorb\nQuark', ['Zorb', 'Quark']],
    ['Paris\nRome\nOslo', ['Paris', 'Rome', 'Oslo']],
    ['Aaron\nable\nbed\ncot\nden', ['Aaron', 'able', 'bed', 'cot', 'den']],
    ['word,correction\nteh,the', ['the', 'misspelling teh the']],
    [
      'term,definition,typos\nthe,an article,teh; hte',
      ['the: an article', 'misspelling teh the', 'misspelling hte the'],
    ],
    [
      'term,definition,synonyms,count\nnull,NULL,NULL,NULL\nnan,a gran,nan,NaN\nNULL,NULL,NULL,NULL',
      ['null', 'nan: a gran'],
    ],
    [
      'term,synonyms\ngran,nan\nbed,\nvoid,null; nil\nsodium,Na',
      ['gran=nan', 'bed', 'void=null=nil', 'sodium=Na'],
    ],
    [
      'term,definition,synonyms,pos,frequency,examples,direction\nvoid,None,NULL,,,,',
      ['void=NULL: None'],
    ],
  ];
  for (const [content, expected] of cases) {
    it(`reads ${JSON.stringify(content.slice(0, 50))}`, async () => {
      expect(await readShort('a.csv', content)).to.deep.equal(expected);
    });
  }

  it('reads lists as programs write them', () => {
    const lists = [
      `['cot', "lover's seat"]`,
      String.raw`[u'cot' 'lover\'s seat']`,
      `{cot,"lover's seat",NULL}`,
      `('cot', "lover's seat",)`,
      `c("cot", "lover's seat")`,
      `[cot, lover's seat]`,
    ];
    for (const list of lists)
      expect(splitSynonyms(list), list).to.deep.equal(['cot', "lover's seat"]);
    for (const text of ['(low) bed (old)', '[a] or [b]', '(cot)'])
      expect(splitSynonyms(text)).to.deep.equal([text]);
  });

  it('reads any JSON list as JSON does', () => {
    holds(
      fc.property(fc.array(fc.string({ unit: 'binary' })), (items) => {
        expect(splitSynonyms(JSON.stringify(items))).to.deep.equal(
          items.map((item) => item.trim()).filter(Boolean),
        );
      }),
    );
  });
});

describe('Markdown tables', () => {
  it('reads each glossary table as it is shown', async () => {
    const page = [
      '---\ntitle: Ours\n---\n# Terms\n\nWhat we say.\n',
      '| **Term** | Definition |\n|:--|--:|',
      '| <a id="a"></a>**API** | an [interface](a.md "A") for `List<T>` or a\\|b[^1] |',
      '| `__init__` | _starts_<br>it &amp; [sic] |\n',
      'Word | Meaning\n--- | ---\nbed | a cot\n',
      '| Date | Author |\n|-|-|\n| 1 | Sales |',
      '```\n| term | definition |\n|-|-|\n| code | an example |\n```',
    ];
    expect(await readShort('a.md', page.join('\n'))).to.deep.equal([
      'API: an interface for List<T> or a|b',
      '__init__: starts\nit & [sic]',
      'bed: a cot',
    ]);
  });

  it('leaves a page with one table among its prose as running text', async () => {
    const page = `${'The tool does what you ask.\n'.repeat(4)}\n| Name | Description |\n|-|-|\n| port | where |`;
    expect(await readShort('a.md', page)).to.include('tool 4 word');
  });
});

describe('Anki’s exports', () => {
  it('reads the first two fields, without markup or bookkeeping', async () => {
    const text =
      '#separator:tab\n#html:true\n#guid column:1\n#deck column:2\n#tags column:5\n' +
      '"#a"\tOurs\t<b>sofa</b>[sound:a.mp3]\t"<div>a ""long""&nbsp;seat</div><div>a bed</div>"\tnew\n' +
      `b\tOurs\t{{c1::Rome}} is old\t\t\nc\tOurs\t${'why '.repeat(99)}\tso\t`;
    expect(await readShort('a.txt', text)).to.deep.equal(['sofa: a "long" seat\na bed']);
  });

  it('reads notes that were pasted, or saved by a spreadsheet', async () => {
    const text = '```\n#separator:tab\n#html:true\nsofa;a seat\n```';
    expect(await readShort('a.txt', text)).to.deep.equal(['sofa: a seat']);
  });

  it('obeys the separator and the names of the columns', async () => {
    const text =
      '#separator:Semicolon\n#html:false\n#columns:Meaning;Word;Synonyms\na <seat>;sofa;couch';
    expect(await readShort('a.txt', text)).to.deep.equal(['sofa=couch: a <seat>']);
  });
});
