import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { CLI } from '../support/command.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

describe('a database that is edited while it is read', () => {
  let path: string;
  let vocabulary: Vocabulary;
  let ds: DictoSaurus;

  beforeEach(async () => {
    path = scratchPath();
    vocabulary = await Vocabulary.create(path);
    await vocabulary.addWords(['sofa', 'elephant', 'and']);
    ds = await DictoSaurus.open(path);
  });
  afterEach(() => Promise.all([vocabulary.close(), ds.close()]));

  it('shows each edit at once beside a long job, and starts that job only a few times', async () => {
    let [starts, isDone] = [0, false];
    const long = ds.dictionary.access.readAsync(async (index) => {
      starts++;
      while (!isDone) await Promise.all([index.words([]), nextTurn()]);
    });
    for (let edit = 0; edit < 30; edit++) {
      await vocabulary.addWords(`word${edit}`);
      expect(await ds.isWord(`word${edit}`), `edit ${edit}`).to.equal(true);
      await nextTurn();
    }
    isDone = true;
    await long;
    expect(starts).to.be.within(2, 6);
  });

  /** Swaps a whole source back and forth, as often as the calls give it the chance. */
  async function whileSwapping<Result>(
    files: string[],
    call: () => Promise<Result>,
    calls: number,
  ) {
    await vocabulary.import(files[0], { source: 'swapped' });
    let isDone = false;
    const swapping = (async () => {
      for (let turn = 1; !isDone; turn++)
        await vocabulary.import(files[turn % 2], { source: 'swapped' });
    })();
    const results: Result[] = [];
    for (; results.length < calls; await nextTurn()) results.push(await call());
    isDone = true;
    await swapping;
    return results;
  }
  const senses = () =>
    ['couch', 'coach'].map((synonym) =>
      scratchFile('a.csv', `term,definition,synonyms\nsofa,like a ${synonym},${synonym}\n`),
    );

  it('gives an entry of one state', async () => {
    const entries = await whileSwapping(senses(), () => ds.getEntry('sofa'), 60);
    const seen = entries.map((it) => `${it!.definitions[0].definition}: ${it!.synonyms[0].term}`);
    expect([...new Set(seen)]).to.have.members(['like a couch: couch', 'like a coach: coach']);
  });

  it('corrects and expands a query in one state', async () => {
    const queries = await whileSwapping(senses(), () => ds.expandQuery('couch coach sofa'), 60);
    const stable = new Set<string>();
    for (const file of senses()) {
      await vocabulary.import(file, { source: 'swapped' });
      stable.add(JSON.stringify(await ds.expandQuery('couch coach sofa')));
    }
    expect(new Set(queries.map((query) => JSON.stringify(query)))).to.deep.equal(stable);
  });

  it('corrects a text of many pieces in one state', async () => {
    const files = ['telephone', 'telephony'].map((word) => scratchFile('a.txt', word));
    const text = `telephonx\n${'sofa and elephant\n'.repeat(1000)}`.repeat(20);
    for (const { corrections } of await whileSwapping(files, () => ds.correctText(text), 3))
      expect(new Set(corrections.map((it) => it.suggestions[0].term)).size).to.equal(1);
  });

  it('lets a writer in while an export waits on its pipe', async () => {
    await vocabulary.addWords(Array.from({ length: 20_000 }, (_, index) => `word${index}`));
    await Promise.all([vocabulary.close(), ds.close()]);
    const child = spawn(process.execPath, [CLI, 'export', '--db', path]);
    await once(child.stdout, 'readable');
    vocabulary = await Vocabulary.open(path);
    await vocabulary.addWords('zebra');
    let exported = '';
    for await (const chunk of child.stdout) exported += chunk;
    expect(exported).to.include('word9999').and.not.include('zebra');
  });
});
