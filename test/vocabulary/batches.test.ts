import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary, type EditBatch } from '../../src/index.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const codeOf = (call: Promise<unknown>) =>
  call.then(
    () => 'no failure',
    ({ code }) => code,
  );

describe('the calls that the commands and the service rest on', () => {
  let path: string, vocabulary: Vocabulary, ds: DictoSaurus;
  beforeEach(async () => {
    vocabulary = await Vocabulary.create((path = scratchPath()));
    ds = await DictoSaurus.open(path);
  });
  afterEach(() => Promise.all([ds.close(), vocabulary.close()]));
  const names = async () => (await vocabulary.sources()).map(({ name }) => name);

  it('make a batch of edits in order, and report what had no effect', async () => {
    const report = await vocabulary.batch((edits) => {
      edits.addWords(['helm', 'kubelet', 'pod']);
      edits.remove('helm');
      edits.block('pod');
      edits.unblock('pod');
      edits.block('kubelet');
      edits.addSynonyms('k8s', 'kubernetes', { source: 'slang' });
      edits.remove('k8s', { synonym: 'kubernetes' });
    });
    expect(report).to.deep.equal({
      missing: [{ source: 'edits', term: 'k8s', synonym: 'kubernetes' }],
      blocked: ['kubelet'],
    });
    const known = await Promise.all(['helm', 'kubelet', 'pod', 'k8s'].map((it) => ds.isWord(it)));
    expect(known).to.deep.equal([false, false, true, true]);
    expect(await names()).to.deep.equal(['edits', 'slang']);
  });

  it('keep nothing of a batch that fails, and refuse edits after its end', async () => {
    let late: EditBatch;
    const failing = vocabulary.batch((edits) => {
      (late = edits).addWords('helm');
      edits.block('pod', 'Pod');
    });
    expect(await codeOf(failing)).to.equal('INVALID_ARGUMENT');
    expect(await names()).to.deep.equal([]);
    expect(() => late.addWords('pod')).to.throw('This batch has ended');
  });

  it('finish a batch that is under way before closing', async () => {
    const batch = vocabulary.batch(async (edits) => {
      await new Promise(setImmediate);
      edits.addWords('helm');
    });
    await Promise.all([vocabulary.close(), batch]);
    expect(await ds.isWord('helm')).to.equal(true);
  });

  it('import a source for each file, all or nothing', async () => {
    const folder = scratchFolder({ 'a.txt': 'adze\n', 'b.txt': 'salak\n', 'c.json': '{' });
    const [a, b, c] = ['a.txt', 'b.txt', 'c.json'].map((name) => join(folder, name));
    expect(await codeOf(vocabulary.importEach([a, c]))).to.equal('FILE_INVALID');
    expect(await names()).to.deep.equal([]);
    await vocabulary.importEach([a, b]);
    expect(await names()).to.deep.equal(['a.txt', 'b.txt']);
  });

  it('export to a function what they would write to a file', async () => {
    await vocabulary.define('pod', 'a group of containers');
    const file = scratchPath();
    await vocabulary.export(file);
    let text = '';
    await vocabulary.export(async (piece) => (text += piece));
    expect(text).to.contain('containers').and.equal(readFileSync(file, 'utf8'));
    const failing = vocabulary.export(() => Promise.reject(new Error('full')));
    expect(await codeOf(failing)).to.equal('CALLBACK_FAILED');
  });

  it('never change bundled English', async () => {
    const english = await Vocabulary.english();
    const calls = [
      english.addWords('helm'),
      english.batch(() => {}),
      english.import(join(scratchFolder({ 'a.txt': 'adze\n' }), 'a.txt')),
      english.removeSource('edits'),
      english.refreshEnglish(),
    ];
    expect(new Set(await Promise.all(calls.map(codeOf)))).to.have.all.keys('INVALID_ARGUMENT');
    await english.close();
  });

  it('give a new revision after an edit, and only then', async () => {
    const listed = await ds.withWords(['pod']);
    const revisions = async () => [await ds.revision(), await listed.revision()];
    const before = await revisions();
    expect(await revisions()).to.deep.equal(before);
    await vocabulary.addWords('helm');
    for (const revision of await revisions()) expect(before).not.to.include(revision);
  });

  it('say that the file is gone, through a word list too', async () => {
    const listed = await ds.withWords(['pod']);
    await listed.checkFile();
    rmSync(path);
    expect(await codeOf(listed.checkFile())).to.equal('DATABASE_REPLACED');
  });
});
