import { expect } from 'chai';
import { inShort, readAs, readShort } from './read-as.js';

const refusalOf = (name: string, content: string) =>
  readAs(name, content).then(
    () => 'read',
    (error) => error.message,
  );

describe('files that look like another kind', () => {
  const code = "'use strict';\nconst add = (a, b) => a + b;\nif (ready) {\nrun(one, two);\n}\n";

  for (const [name, content] of [
    ['utils.js', code],
    ['names.py', "names = [\n'and',\n'as',\n'assert',\n]\n"],
    ['deploy', '#!/bin/sh\ncd app\nmake\n'],
    ['app.ini', '[main]\nport=8080\nworkers=4\n'],
    ['Dockerfile', 'FROM node:20\nWORKDIR /app\n'],
    ['.gitignore', 'node_modules\ndist\n'],
  ]) {
    it(`refuses ${name} as code or settings`, async () => {
      expect(await refusalOf(name, content)).to.include('source code or settings');
    });
  }

  it('reads a vocabulary whatever its extension', async () => {
    expect(await readShort('words.conf', 'sofa\nbed\n')).to.eql(['sofa', 'bed']);
    expect(await readShort('synonyms.conf', 'tv => telly\n')).to.eql(['tv>telly']);
  });

  it('does not take an arrow function for a synonym rule', async () => {
    const content = 'if (a) {\nlist.map(x => y)\n}\nif (b) {\n}\n';
    expect(await refusalOf('snippet.txt', content)).to.include('--format');
  });

  for (const content of [
    'the 5.6%\nof 3.1%\n',
    '/bin/sh\n/bin/bash\n',
    'root:x:0:0\nbin:x:2:2\n',
  ]) {
    it(`refuses ${JSON.stringify(content)}`, async () => {
      expect(await refusalOf('list.txt', content)).to.include('more than a term');
    });
  }

  for (const marked of ['[Kk]ubectl', '(?i)helm', 'teh/!', 'the....900']) {
    it(`warns of ${marked} among words`, async () => {
      const { warnings } = await readAs('list.txt', `sofa\nbed\n${marked}\ncot\n`);
      expect(warnings.join()).to.include(marked);
    });
  }

  it('reads counts behind dots or an x', async () => {
    expect(await readShort('a.txt', 'the.....900\nof ... 80\n')).to.eql(['the 900', 'of 80']);
    const { records, warnings } = await readAs('a.txt', 'apple x12\npear x3\n');
    expect(inShort(records)).to.eql(['apple 12', 'pear 3']);
    expect(warnings.join()).to.include('quotes');
    expect(await readShort('a.txt', 'linux x64\nlinux x86\n')).to.eql(['linux x64', 'linux x86']);
  });

  it('skips the count of blank lines from uniq -c', async () => {
    expect(await readShort('a.txt', '  900 the\n   80 of\n    3 \n')).to.eql(['the 900', 'of 80']);
  });

  it('warns where a count may belong to a name', async () => {
    for (const content of ['Windows 11\n', 'Office 365\nWindows 11\nPixel 8\n'])
      expect((await readAs('a.txt', content)).warnings.join()).to.include('quotes');
    expect((await readAs('a.txt', 'window 11\n')).warnings).to.eql([]);
  });

  it('names a flag that reads definitions behind colons', async () => {
    const content = 'sofa: a long, soft seat\ntable: a flat top, on legs\n';
    expect(await refusalOf('a.txt', content)).to.include('--format yaml');
    expect(await readShort('a.txt', content, { format: 'yaml' })).to.eql(
      content.trim().split('\n'),
    );
  });

  it('keeps a first cell that only has a capital, and says how to skip it', async () => {
    const content = 'London\nriver\nbridge\n';
    const { records, warnings } = await readAs('a.csv', content);
    expect(inShort(records)).to.eql(['London', 'river', 'bridge']);
    expect(warnings.join()).to.include('term=London');
    const columns = { term: 'London' };
    expect(await readShort('a.csv', content, { columns })).to.eql(['river', 'bridge']);
  });

  it('tells counts under an unknown header from other numbers', async () => {
    expect(await readShort('a.csv', 'word,mycorpus\nof,80\nthe,900\n')).to.eql([
      'of 80',
      'the 900',
    ]);
    expect(await readShort('a.csv', 'word,syllables\nof,1\nsofa,2\n')).to.eql(['of', 'sofa']);
    expect(await readShort('a.csv', 'word,price\nsofa,900\ncot,8\n')).to.eql(['sofa', 'cot']);
  });

  it('warns of word pairs that may be exported phrases', async () => {
    const content = Array.from({ length: 60 }, (_, at) => `the ${'a'.repeat(at + 1)}\t3\n`).join(
      '',
    );
    expect((await readAs('a.txt', content)).warnings.join()).to.include('--format words');
    expect((await readAs('bigrams.txt', content)).warnings).to.eql([]);
  });

  it('says that a glossary without tables gives no definitions', async () => {
    const { warnings } = await readAs('glossary.md', '## API\n\nA way for programs to talk.\n');
    expect(warnings.join()).to.include('Definitions are read only from a table');
  });
});
