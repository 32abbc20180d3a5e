import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { dictosaurus } from '../support/command.js';
import { databaseOf } from '../support/databases.js';
import { scratchFolder } from '../support/scratch.js';

const sameMeaning = (...terms: string[]) => ({
  type: 'sense',
  members: terms.map((term) => ({ term })),
});

describe('the export command', () => {
  let db: string;
  before(async () => {
    db = await databaseOf([sameMeaning('sofa', 'couch'), sameMeaning('cpp', 'c++')]);
  });
  const solr = (args: string[], cwd?: string) =>
    dictosaurus(['export', '--format', 'solr', '--db', db, ...args], { cwd });

  it('prints the rules, and reports what it skips apart from them', () => {
    const { stdout, stderr, status } = solr([]);
    expect(stdout).to.equal('couch => couch, sofa\nsofa => sofa, couch\n');
    expect(stderr).to.include('c++ (symbols)');
    expect(status).to.equal(0);
  });

  it('replaces a file with boosted rules for a corpus, as Windows saves it', () => {
    const text = Buffer.from('\ufeffCouch\r\n', 'utf16le');
    const folder = scratchFolder({ 'a.txt': 'red', 'b.txt': text, 'out.txt': 'old' });
    expect(
      solr(['--boosts', '--corpus', 'a.txt', 'b.txt', '-o', 'out.txt'], folder).stdout,
    ).to.equal('');
    expect(readFileSync(join(folder, 'out.txt'), 'utf8')).to.match(
      /^sofa => sofa, couch\|0\.\d+\n$/,
    );
  });

  it('prints the body for an engine’s API, and reports what a limit cuts', () => {
    const meilisearch = (...args: string[]) =>
      dictosaurus(['export', '--format', 'meilisearch', '--db', db, ...args]);
    const { stdout, stderr } = meilisearch('--own', '--max-rules', '1');
    expect(JSON.parse(stdout)).to.deep.equal({ couch: ['sofa'] });
    expect(stderr).to.include('sofa (too many rules)').and.include('c++ (symbols)');
    expect(meilisearch('--boosts').stderr).to.include('--boosts does not go with');
  });

  it('loses nothing when it fails', () => {
    const folder = scratchFolder({ 'old.txt': 'old' });
    const cases: [string[], RegExp][] = [
      [['--corpus', 'missing.txt', '-o', 'old.txt'], /missing\.txt/],
      [['--corpus', 'old.txt', '-o', 'old.txt'], /also an input/],
      [['-o', db], /also an input/],
      [['-o', 'no/folder.txt'], /Cannot write no\/folder\.txt/],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = solr(args, folder);
      expect(status).to.equal(2);
      expect(stderr).to.match(message);
    }
    expect(readdirSync(folder)).to.deep.equal(['old.txt']);
    expect(readFileSync(join(folder, 'old.txt'), 'utf8')).to.equal('old');
  });
});
