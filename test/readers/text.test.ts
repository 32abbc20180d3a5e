import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import fc from 'fast-check';
import { detectFormat } from '../../src/readers/detect/detect-format.js';
import { Omissions } from '../../src/readers/shared/omissions.js';
import { readRunningText, runningTextReader } from '../../src/readers/text/index.js';
import { Scanner, type Occurrence } from '../../src/readers/text/scanner.js';
import { fingerprintOf } from '../../src/vocabulary/importing/fingerprints.js';
import { failsWith } from '../support/failure.js';
import { holds } from '../support/property.js';
import { scratchFile, scratchFolder } from '../support/scratch.js';

const quiet = { language: 'en', warn() {}, advance() {} };

const read = (text: string, options = {}, reader = readRunningText, name = 'a.txt') =>
  readPath(scratchFile(name, text), options, reader);

async function readPath(path: string, options = {}, reader = readRunningText) {
  const words: Record<string, number> = {};
  const pairs: Record<string, number> = {};
  const counted: string[] = [];
  const warnings: string[] = [];
  const warn = ({ message }: { message: string }) => warnings.push(message);
  for await (const record of reader(path, { ...quiet, warn, ...options })) {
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
    'a.srt':
      '1\r\n00:00:01,000 --> 00:00:03,000 X1:4\r\n{\\an8}<font color="red">the</font> <i>café</i>\r\n2\r\n0:00:04.5 --> 0:00:06.0\r\n',
    captions:
      'WEBVTT - tale\nKind: captions\n\nNOTE a\nnote\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.000 --> 00:03.000 align:start\n<v Anna Lee>the<00:02.000><c.loud> caf&eacute;</c>\n',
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
    ['a \x1b[1;31mred\x1b[0m fox', 'a red fox'],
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

describe('a folder as a corpus', () => {
  it('counts its documents as one text, and tells what it skips', async () => {
    const folder = scratchFolder({
      'b.md': 'red `code` fox',
      'a/c.html': '<p>red hen</p>',
      'a/d.txt.gz': gzipSync('owl'),
      'a/page.txt': '<div class="a post">hen&nbsp;</div>',
      'a/old.txt': Buffer.from('café', 'latin1'),
      'picture.txt': Buffer.alloc(50),
      'main.js': 'script',
      '.git/a.md': 'hidden',
      'node_modules/a/README.md': 'module',
    });
    symlinkSync(folder, join(folder, 'a/loop'));
    symlinkSync('..', join(folder, 'above'));
    symlinkSync('b.md', join(folder, 'again.md'));
    symlinkSync('self', join(folder, 'self'));
    symlinkSync(scratchFolder({ 'e.txt': 'fox' }), join(folder, 'outside'));
    expect(await detectFormat(folder)).to.equal('text');
    const { words, pairs, counted, warnings } = await readPath(folder, { minCount: 2 });
    expect(Object.entries(words).join(' ')).to.equal('red,2 hen,2 owl,1 café,1 fox,2');
    expect([pairs, counted]).to.eql([{ 'red hen': 1 }, ['owl', 'café']]);
    expect(warnings.filter((each) => each.startsWith('Skipped'))).to.eql([
      'Skipped hidden files and folders, and node_modules: 2 (.git, node_modules).',
      'Skipped files that are not documents: 1 (main.js).',
      'Skipped links to what is read already: 2 (a/loop, again.md).',
      'Skipped links to a folder above: 1 (above).',
      'Skipped links that lead nowhere: 1 (self).',
      'Skipped files that are not text: 1 (picture.txt).',
    ]);
  });

  it("names a word's own file and line in a warning", async () => {
    const folder = scratchFolder({ 'a.txt': 'fox\nfox\n', 'b.md': '```\na\n```\nfox hen' });
    const warnings: object[] = [];
    await readPath(folder, { minCount: 2, warn: (each) => warnings.push(each) });
    expect(warnings[0]).to.include({ file: join(folder, 'b.md'), line: 4 });
  });

  it('keeps a given encoding for the files that are not UTF-8', async () => {
    const folder = scratchFolder({ 'a.txt': 'café', 'b.txt': Buffer.from('caf\x8e', 'latin1') });
    await failsWith(readPath(folder), 'FILE_AMBIGUOUS', /b\.txt:1: .*macintosh/);
    expect((await readPath(folder, { encoding: 'macintosh' })).words).to.eql({ café: 2 });
  });

  it('is not a WordNet database, nor a folder without documents', async () => {
    const wordNet = scratchFolder({ 'dict/data.noun': '', 'README.md': 'WordNet' });
    expect(await detectFormat(wordNet)).to.equal('wordnet');
    await failsWith(readPath(scratchFolder({ 'a.csv': 'a' })), 'FILE_INVALID', /no Markdown/);
  });

  it('has changed, for a recipe, when a document deep inside has', async () => {
    const folder = scratchFolder({ 'a/b/c.md': 'fox' });
    const before = await fingerprintOf([folder], {});
    writeFileSync(join(folder, 'main.js'), 'script');
    expect(await fingerprintOf([folder], {})).to.equal(before);
    writeFileSync(join(folder, 'a/b/c.md'), 'hen');
    expect(await fingerprintOf([folder], {})).to.not.equal(before);
  });
});
