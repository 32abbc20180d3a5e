import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { CLI, dictosaurus } from '../support/command.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const SIZE = 30_000;
const listOf = (prefix: string, size: number) =>
  scratchFile(
    'list.txt',
    Array.from({ length: size }, (_, i) => `${prefix}x${i.toString(36)}x`).join('\n'),
  );

describe('an import that is cut short', () => {
  const original = scratchPath();
  const list = listOf('new', SIZE);
  const importing = (db: string, file = list, source = 'list') => [
    CLI,
    'import',
    file,
    '--db',
    db,
    '--source',
    source,
  ];
  const start = (args: string[]) => spawn(process.execPath, args, { stdio: 'ignore' });
  const copy = (path = scratchPath()) => (copyFileSync(original, path), path);
  const countsOf = async (ds: DictoSaurus) => {
    const words = await ds.wordsMatching('*', { limit: Infinity });
    return `${words.filter(({ term }) => term.startsWith('old')).length} old, ${words.filter(({ term }) => term.startsWith('new')).length} new`;
  };
  const [OLD, NEW] = ['100 old, 0 new', `0 old, ${SIZE} new`];

  async function stateOf(path: string) {
    const ds = await DictoSaurus.open(path);
    const state = await countsOf(ds).finally(() => ds.close());
    const database = new Database(path);
    expect(database.pragma('integrity_check', { simple: true })).to.equal('ok');
    expect(database.prepare('select count(*) from terms').pluck().get()).to.equal(
      state.match(/\d+/g)!.reduce((sum, count) => sum + Number(count), 0),
    );
    database.close();
    return state;
  }

  before(() => {
    dictosaurus(['init', original]);
    spawnSync(process.execPath, importing(original, listOf('old', 100)));
  });

  it('leaves the old state or the new, whenever it is killed or interrupted @slow', async () => {
    const started = Date.now();
    await once(start(importing(copy())), 'exit');
    const duration = Date.now() - started;
    const states = new Set();
    for (let step = 2; step <= 11; step++) {
      const path = copy();
      const child = start(importing(path));
      const exited = once(child, 'exit');
      await sleep((duration * step) / 10);
      child.kill(step % 3 === 0 ? 'SIGINT' : 'SIGKILL');
      await exited;
      states.add(await stateOf(path));
    }
    expect([OLD, NEW]).to.include.members([...states]);
    expect(states).to.include(OLD);
  });

  it('leaves the old state, or no new file, when the disk is full', async () => {
    const withLittleRoom = (args: string[]) =>
      spawnSync(
        'bash',
        ['-c', 'trap "" XFSZ; ulimit -f 400; exec "$@"', '-', process.execPath, ...args],
        { encoding: 'utf8' },
      );
    const [path, fresh] = [copy(), scratchPath()];
    for (const { status, stderr } of [
      withLittleRoom(importing(path)),
      withLittleRoom([CLI, 'init', fresh, '--english']),
    ]) {
      expect(stderr).to.match(/^dictosaurus: .*disk space/);
      expect(status).to.equal(2);
    }
    expect(await stateOf(path)).to.equal(OLD);
    expect(existsSync(fresh)).to.equal(false);
  });

  it('is never seen half done by a reader', async () => {
    const path = copy();
    const ds = await DictoSaurus.open(path);
    const child = start(importing(path));
    const states = new Set();
    while (child.exitCode === null)
      await Promise.all([sleep(5), countsOf(ds).then((state) => states.add(state))]);
    states.add(await countsOf(ds));
    await ds.close();
    expect([...states]).to.deep.equal([OLD, NEW]);
  });

  it('lets two writers take turns', async () => {
    const path = copy();
    const exits = await Promise.all(
      [importing(path, list, 'a'), importing(path, listOf('old2', 500), 'b')].map((args) =>
        once(start(args), 'exit'),
      ),
    );
    expect(exits.map(([status]) => status)).to.deep.equal([0, 0]);
    expect(await stateOf(path)).to.equal(`600 old, ${SIZE} new`);
  });
});
