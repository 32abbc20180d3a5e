import { expect } from 'chai';
import fc from 'fast-check';
import { detectFormat } from '../../../src/vocabulary/formats/detect.js';
import { Omissions } from '../../../src/vocabulary/formats/omissions.js';
import { readRunningText, runningTextReader } from '../../../src/vocabulary/formats/text/index.js';
import { Scanner, type Occurrence } from '../../../src/vocabulary/formats/text/scanner.js';
import { holds } from '../../support/property.js';
import { scratchFile } from '../../support/scratch.js';

const quiet = { language: 'en', warn() {}, advance() {} };

async function read(text: string, options = {}, reader = readRunningText, name = 'a.txt') {
  const words: Record<string, number> = {};
  const pairs: Record<string, number> = {};
  const counted: string[] = [];
  const warnings: string[] = [];
  const warn = ({ message }: { message: string }) => warnings.push(message);
  for await (const record of reader(scratchFile(name, text), { ...quiet, warn, ...options })) {
    if (record.type === 'pair') {
      const pair = `${record.first} ${record.second}`;
      pairs[pair] = (pairs[pair] ?? 0) + record.count;
    } else if (record.type === 'word') {
      words[record.term] = (words[record.term] ?? 0) + record.count!;
      if (record.status === 'counted') counted.push(record.term);
    }
  }
  return { words, pairs, counted, warnings };
}

describe('the reader of running text', () => {
  for (const [name, text] of Object.entries({
    'a.md': '---\ntitle: Guide\n---\n[the **café**](a.html) `fooz`\n\n```js\nconst recieve\n```\n',
    'a.html': '<!doctype html><p class="a post">the&nbsp;<b>caf&eacute;</b></p><pre>recieve</pre>',
    'a.tex': "\\usepackage{a}\nthe \\emph{caf\\'e} $a recieve b$ % a note\n",
  })) {
    it(`counts only the prose of ${name}`, async () => {
      const { words, pairs } = await read(text, {}, readRunningText, name);
      expect([words, pairs]).to.deep.equal([{ the: 1, café: 1 }, { 'the café': 1 }]);
      expect(await detectFormat(scratchFile(name, text))).to.equal('text');
    });
  }

  it('gives a word of a page the line that it has in the file', async () => {
    const lines = {};
    const path = scratchFile('a.md', '```\na\n```\n\n\none\ntwo\n\n\n\n# three');
    for await (const record of readRunningText(path, quiet))
      if (record.type === 'word') lines[record.term] = record.line;
    expect(lines).to.deep.equal({ one: 6, two: 7, three: 11 });
  });

  it('counts words, and pairs that no punctuation parts', async () => {
    const { words, pairs } = await read('Red fox. Red fox, red 7 hen\n\nfox');
    expect(words).to.eql({ red: 3, fox: 3, hen: 1 });
    expect(pairs).to.eql({ 'red fox': 2 });
  });

  it('pairs across a wrapped line, but not across the items of a list', async () => {
    expect((await read(`${'la '.repeat(20)}red\nfox`)).pairs).to.include({ 'red fox': 1 });
    expect((await read('red\nfox')).pairs).to.eql({});
  });

  const cases: [text: string, words: string, language?: string][] = [
    ['Paris is big. We like Paris. "Go", said NASA.', 'Paris is big we like go said NASA'],
    ['THE END\nthe end', 'the end'],
    ['see https://a.org/b?c=d, www.a.org, a@b.org, a.txt, /usr/bin or --help', 'see or'],
    ['3rd 1,200 AB-12 x86 snake_case _fine_', 'fine'],
    ['it’s well-known and/or', "it's well known and or"],
    ['an exam-\nple of pre- or post', 'an of pre or post'],
    ['cafe\u0301 café', 'café'],
    ['Işık ışık', 'ışık', 'tr'],
    ['我们喜欢音乐。', '我们 喜欢 音乐', 'zh'],
  ];
  for (const [text, expected, language = 'en'] of cases) {
    it(`finds the words of ${JSON.stringify(text)}`, async () => {
      expect(Object.keys((await read(text, { language })).words).join(' ')).to.equal(expected);
    });
  }

  it('only counts a word seen fewer than minCount times', async () => {
    const { counted, warnings } = await read('Fox fox hen owl', { minCount: 2 });
    expect(counted).to.eql(['hen', 'owl']);
    expect(warnings).to.have.length(1);
  });

  it('skips a run of any length', async () => {
    const { words, warnings } = await read(`fox ${'x'.repeat(300_000)} hen ${'y'.repeat(300)}`);
    expect(words).to.eql({ fox: 1, hen: 1 });
    expect(warnings).to.have.length(2);
  });

  it('gives the same counts when it cannot hold them all', async () => {
    const text = 'red fox and red hen or owl '.repeat(8000);
    expect(await read(text, {}, runningTextReader({ words: 3, pairs: 2 }))).to.eql(
      await read(text),
    );
  });

  it('finds the same words wherever the chunks are cut', () => {
    const scan = (chunks: string[]) => {
      const found: Occurrence[] = [];
      const scanner = new Scanner('en', new Omissions('a', quiet), (each) => found.push(each));
      for (const chunk of chunks) scanner.write(chunk);
      scanner.end();
      return found;
    };
    const chunks = fc.array(fc.string({ unit: fc.constantFrom(..."abA1 \n.,-'") }));
    holds(fc.property(chunks, (cut) => void expect(scan(cut)).to.eql(scan([cut.join('')]))));
  });
});
