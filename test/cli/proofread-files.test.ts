import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { Places } from '../../src/cli/proofread/places.js';
import { unifiedDiff } from '../../src/cli/proofread/unified-diff.js';
import { CLI, dictosaurus, jsonLines } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';

const TYPO = 'We recieve it.\n';
const PICTURE = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\x02', 'latin1');

const found = (args: string[], cwd: string, field = 'file') =>
  jsonLines(dictosaurus(['check', '--json', ...args], { cwd }).stdout).map((each) => each[field]);

describe('check, in a project', () => {
  const names =
    'a.md x.gen.md code.js requirements.txt .git/a.md node_modules/a.md out/a.md docs/b.txt docs/x.gen.md docs/keep.gen.md docs/draft.md docs/out/c.md docs/out/x.gen.md';
  const cwd = scratchFolder({
    ...Object.fromEntries(names.split(' ').map((name) => [name, TYPO])),
    '.gitignore': '*.gen.md\r\nout/\r\n',
    'docs/.gitignore': '/draft.md\n!keep.gen.md\n!out/\n',
    'docs/picture.txt': PICTURE,
  });
  const docs = ['docs/b.txt', 'docs/keep.gen.md', 'docs/out/c.md'];

  it('takes the prose that git does not ignore, and whatever is named', () => {
    expect(found(['.'], cwd)).to.deep.equal(['a.md', ...docs]);
    expect(found(['docs', 'out', 'code.js'], cwd)).to.deep.equal([...docs, 'out/a.md', 'code.js']);
    expect(found(['.', '--include', '*.js', '--exclude', 'docs'], cwd)).to.deep.equal([
      'a.md',
      'code.js',
    ]);
  });

  it("takes the format from the file's name, and passes the other options on", () => {
    const cwd = scratchFolder({ 'a.html': '<pre> teh </pre><p>I cant see the colour</p>' });
    const flags = ['--dialect', 'en-US', '--real-words'];
    expect(found(['.', ...flags], cwd, 'original')).to.deep.equal(['cant', 'colour']);
    expect(found(['.', '--format', 'text'], cwd, 'original')).to.deep.equal(['teh', 'cant']);
  });

  it('skips a binary file, and fails if there was nothing else', () => {
    expect(dictosaurus(['check', 'docs/picture.txt', 'a.md'], { cwd }).status).to.equal(1);
    expect(dictosaurus(['check', 'docs/picture.txt'], { cwd }).status).to.equal(2);
  });

  it("reads cspell's lists and settings", () => {
    const cwd = scratchFolder({
      'words.txt': '# ours\nzorbly # a mascot\n!whitelist\n*Fluxx*\n~quarkk+\ncolour->hue\n',
      'cspell.json':
        '{ // ours\n"words": ["gluonn"], "ignoreWords": ["recieve"], "flagWords": ["master"], }',
      'bad.json': '{\n"words": [',
      'a.txt': "Zorbly's fluxx, quarkk and gluonn recieve a whitelist, a colour and a master.",
    });
    expect(
      found(['a.txt', '--words', 'words.txt', '--words', 'cspell.json'], cwd, 'original'),
    ).to.deep.equal(['whitelist', 'colour', 'master']);
    expect(dictosaurus(['check', '--words', 'bad.json'], { cwd }).stderr).to.include('bad.json:2');
  });

  it("keeps a file's name text in an annotation", () => {
    const cwd = scratchFolder({ 'a,b%\n::c.txt': TYPO });
    const env = { GITHUB_WORKSPACE: undefined };
    expect(dictosaurus(['check', '.', '--github', '-n', '1'], { cwd, env }).stdout).to.equal(
      '::error file=a%2Cb%25%0A%3A%3Ac.txt,line=1,col=4,endColumn=10,title=Spelling::recieve -> receive\n',
    );
  });

  it('knows the line around a word', async () => {
    const places = new Places();
    for await (const chunk of places.watch(Readable.from(['one\r\nWe rec', 'ieve it.\r\ntwo'])))
      void chunk;
    places.at(6);
    expect(places.at(8, 15)).to.deep.equal({ line: 2, column: 4, before: 'We ', after: ' it.' });
  });
});

describe('correct --write and --diff', () => {
  const files = (word: string) => ({
    'marked crlf é.txt': Buffer.from(`\ufeffWe ${word} it.\r\n\r\nThe end`),
    'wide.txt': Buffer.from(`\ufeffWe ${word} it.\r\n`, 'utf16le'),
    'big "end".txt': Buffer.from(`We ${word} it.\n`, 'utf16le').swap16(),
    'clean.txt': Buffer.from('All is well.\n'),
  });
  const contents = (cwd: string) =>
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name))]));

  it('change only the words, and only the files that need it', () => {
    const cwd = scratchFolder(files('recieve'));
    const { ino } = statSync(join(cwd, 'clean.txt'));
    expect(dictosaurus(['correct', '--write', '.'], { cwd }).status).to.equal(0);
    expect(contents(cwd)).to.deep.equal(files('receive'));
    expect(statSync(join(cwd, 'clean.txt')).ino).to.equal(ino);
  });

  it("keep every other byte of a file in the language's code page", () => {
    const db = join(scratchFolder(), 'ja.db');
    const bytes = (word: string) =>
      // The same sign by each of its two codes, and a word that ends in a backslash's byte
      Buffer.from(`\x81\xe0\x87\x90 \x82\xb1\x82\xcc\x95\x5c ${word}\r\n`, 'latin1');
    const cwd = scratchFolder({ 'a.txt': bytes('recieve') });
    dictosaurus(['init', db, '--language', 'ja']);
    dictosaurus(['add', '--db', db, 'receive']);
    const { stderr } = dictosaurus(['correct', '--write', 'a.txt', '--db', db], { cwd });
    expect(stderr).to.include('a.txt:1: Read as shift_jis');
    expect(readFileSync(join(cwd, 'a.txt'))).to.deep.equal(bytes('receive'));
  });

  it('read standard input in the code page too, or say why not', () => {
    const input = Buffer.from(`The café. ${TYPO}`, 'latin1');
    const { stdout, stderr } = dictosaurus(['correct'], { input });
    expect(stdout).to.equal('The café. We receive it.\n');
    expect(stderr).to.match(/standard input:1: Read as windows-1252.*"café"/);
    const refused = dictosaurus(['check'], { input: Buffer.from('A\ncaf\x8e', 'latin1') });
    expect(refused.status).to.equal(2);
    expect(refused.stderr).to.match(/:2: .*macintosh.*--encoding/);
  });

  it('keep a code page, permissions and a link, and refuse what they cannot write back', () => {
    const packed = gzipSync(TYPO);
    const cwd = scratchFolder({ 'a.txt': Buffer.from(`Café. ${TYPO}`, 'latin1'), 'b.gz': packed });
    chmodSync(join(cwd, 'a.txt'), 0o766);
    symlinkSync('a.txt', join(cwd, 'link'));
    const args = ['correct', '--write', 'b.gz', 'link', '--encoding', 'windows-1252'];
    expect(dictosaurus(args, { cwd }).status).to.equal(2);
    expect(readFileSync(join(cwd, 'b.gz'))).to.deep.equal(packed);
    expect(readFileSync(join(cwd, 'a.txt'), 'latin1')).to.equal('Café. We receive it.\n');
    expect(statSync(join(cwd, 'a.txt')).mode & 0o777).to.equal(0o766);
    expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).to.be.true;
  });

  it('print a diff that git applies', function () {
    if (spawnSync('git', ['--version']).error) this.skip();
    const cwd = scratchFolder(files('recieve'));
    const args = [CLI, 'correct', '--diff', '.'];
    const { stdout: input } = spawnSync(process.execPath, args, { cwd });
    expect(contents(cwd)).to.deep.equal(files('recieve'));
    expect(spawnSync('git', ['apply'], { cwd, input }).status).to.equal(0);
    expect(contents(cwd)).to.deep.equal(files('receive'));
  });

  it('print a diff that turns any text into the other', () => {
    const line = fc.constantFrom(
      ['a', 'a'],
      ['', ''],
      ['b', 'b'],
      ['c', 'c'],
      ['x', 'y'],
      ['z', 'z\nz'],
    );
    fc.assert(
      fc.property(fc.array(line, { maxLength: 30, size: 'max' }), (lines) => {
        const [before, after] = [0, 1].map((side) => lines.map((pair) => pair[side]).join('\n'));
        const diff = unifiedDiff('a.txt', Buffer.from(before), Buffer.from(after));
        expect(applyPatch(before, String(diff))).to.equal(after);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
