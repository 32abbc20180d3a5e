import { expect } from 'chai';
import fc from 'fast-check';
import { DictoSaurus } from '../../src/index.js';
import { english } from '../support/databases.js';
import { holdsAsync } from '../support/property.js';

const corrected = async (text: string, options?: object) =>
  (await english.correctText(text, options)).text;

const LEFT_ALONE = {
  'numbers and codes': 'kb204-7 3rd 1,000teh v2.teh',
  'addresses and paths':
    'https://a.test/teh teh@a.test www.teh.test src/teh C:\\teh teh.txt ~/.teh',
  identifiers: 'myVaribale teh_thing --verbsoe $teh teh() #teh `run teh code` an XKCQ strip',
  'words broken at a line end': 'a hyphen-\nation, an inte-\r\n  rnational one',
  'other scripts': 'привет 你好 مرحبا',
  names: 'Priya met Siobhan Okonkwo and Dr. Kowalczyk. Zorblat left.',
  'what is right':
    'It hasn’t been nai\u0308ve, the constructor’s hoi polloi; shit, colour and color.',
};

describe('correcting text', () => {
  it('changes only the misspelt spans, and carries capitals over', async () => {
    expect(await corrected('Opne 9-5, ok?')).to.equal('Open 9-5, ok?');
    expect(
      await corrected('\ufeff🐙 Hte\tWINDOQ  in lodnon.\r\nDidnt (teh) _teh_ well-knwon'),
    ).to.equal("\ufeff🐙 The\tWINDOW  in London.\r\nDidn't (the) _the_ well-known");
  });

  for (const [kind, text] of Object.entries(LEFT_ALONE)) {
    it(`leaves alone ${kind}`, async () =>
      expect(await english.correctText(text)).to.deep.equal({ text, corrections: [] }));
  }

  it('splits run-together words, but prefers one word', async () => {
    expect(await corrected('wheredoyoulive at the begining')).to.equal(
      'where do you live at the beginning',
    );
    expect(await corrected('thequickbrownfox')).to.equal('the quick brown fox');
  });

  it('does not take every German noun for a name', async () => {
    const vocabulary = ['die', 'Schule', 'von', 'Frau', 'Zeit', 'Fenster'];
    const ds = await DictoSaurus.inMemory({ vocabulary, configuration: { language: 'de' } });
    expect((await ds.correctText('die Fensster von Frau Schuhle')).text).to.equal(
      'die Fenster von Frau Schuhle',
    );
  });

  it('lets the neighbours choose', async () => {
    expect(await corrected('a peice of cake')).to.equal('a piece of cake');
    const { corrections } = await english.correctText('war and peice');
    expect(corrections[0].suggestions[0].term).to.equal('peace');
  });

  it('reports without replacing when unsure', async () => {
    const { text, corrections } = await english.correctText('be carefull', { threshold: 1 });
    expect(text).to.equal('be carefull');
    expect(corrections[0]).to.include({ original: 'carefull', replacement: null });
    expect(corrections[0].suggestions[0].term).to.equal('careful');
  });

  it('passes junk through, and takes up again on the next line', async () => {
    for (const junk of ['qzx'.repeat(100_000), 'qzxj vvqk '.repeat(30_000), '🐙'.repeat(20_001)]) {
      const { text, corrections } = await english.correctText(`${junk}\nteh end`);
      expect(text === `${junk}\nthe end`).to.equal(true);
      expect(corrections.length).to.be.below(200);
    }
  });

  it('gives a stream, however it is cut, what it gives the whole text', () => {
    const part = fc.constantFrom(
      'teh',
      'peice of',
      'war and',
      ' ',
      ' ',
      '\n',
      '\r\n',
      '. ',
      'Lodnon',
      '\n```\n',
      'cat-',
      '🐙',
      'cat '.repeat(3000),
      'x'.repeat(9000),
    );
    return holdsAsync(
      fc.asyncProperty(
        fc.array(part, { maxLength: 15, size: 'max' }),
        fc.constantFrom(7, 1000, 20_000),
        async (parts, size) => {
          const text = parts.join('');
          const streamed = { text: '', corrections: [] as any[] };
          for await (const piece of english.correctStream(
            text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [],
          )) {
            streamed.text += piece.text;
            streamed.corrections.push(...piece.corrections);
          }
          expect(streamed).to.deep.equal(await english.correctText(text));
          for (const { start, end, original } of streamed.corrections)
            expect(text.slice(start, end)).to.equal(original);
        },
      ),
    );
  });

  it('leaves a fenced code block alone, up to the fence that closes it', async () => {
    for (const block of [
      '```js\nconst teh\n```',
      '````\r\n```\r\nteh\r\n````',
      '  ~~~sh\nteh\n  ~~~',
    ])
      expect(await corrected(`teh\n${block}\nteh`)).to.equal(`the\n${block}\nthe`);
    expect(await corrected('Title\n~~~~~\nteh\n```a```\nteh')).to.equal(
      'Title\n~~~~~\nthe\n```a```\nthe',
    );
  });

  for (const [language, words, typed, meant] of [
    [
      'fr',
      'avion il lorsque ici',
      "L’avoin, lorsqu'il, jusqu'ici",
      "L’avion, lorsqu'il, jusqu'ici",
    ],
    ['it', 'albero della', "dell'albero, sull'alebro", "dell'albero, sull'albero"],
    ['tr', 'Ankara kitap', "Ankara'da kitpa'ta", "Ankara'da kitap'ta"],
  ]) {
    it(`corrects a word and keeps its clitic, in ${language}`, async () => {
      const ds = await DictoSaurus.inMemory({
        vocabulary: words.split(' '),
        configuration: { language },
      });
      const { text, corrections } = await ds.correctText(typed);
      expect(text).to.equal(meant);
      expect(corrections).to.have.length(1);
      const { groups } = await ds.expandQuery(typed);
      expect(
        groups
          .flatMap(({ alternatives }) => alternatives)
          .filter(({ kind }) => kind === 'correction')
          .map(({ term }) => term),
      ).to.deep.equal([corrections[0].replacement]);
    });
  }
});
