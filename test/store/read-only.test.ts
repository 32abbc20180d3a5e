import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { packageFile } from '../../src/files/package-files.js';
import { Vocabulary } from '../../src/index.js';
import { dictosaurus } from '../support/command.js';
import { fixtureInSqlite } from '../support/old-formats.js';
import { scratchPath } from '../support/scratch.js';

/** Root may write anywhere, so it loads the code and then reads as nobody. */
const READER = `
  import { DictoSaurus } from '${pathToFileURL(packageFile('dist/index.js'))}';
  await DictoSaurus.english();
  if (process.getuid() === 0) process.setuid(65534);
  const ask = async () => (await DictoSaurus.open(process.argv[1])).isWord('cat');
  console.log(String(await ask().catch(({ code, message }) => code + ' ' + message)));`;

describe('a database that was copied while it was being written', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dictosaurus-'));
  const copy = join(folder, 'copy.db');
  after(() => rmSync(folder, { recursive: true }));

  function readWithoutWriting() {
    chmodSync(folder, 0o555);
    const args = ['--input-type=module', '-e', READER, copy];
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    chmodSync(folder, 0o755);
    return stdout.trim();
  }

  it('is refused in a read-only folder, with a remedy that works', async function () {
    if (process.platform === 'win32') this.skip();
    const path = scratchPath();
    const vocabulary = await Vocabulary.create(path);
    await vocabulary.addWords('cat');
    for (const ending of ['', '-wal']) {
      copyFileSync(path + ending, copy + ending);
      expect(readWithoutWriting()).to.match(/^DATABASE_READ_ONLY .*WAL mode/);
    }
    await vocabulary.close();
    dictosaurus(['sources', '--db', copy]);
    expect(readWithoutWriting()).to.equal('true');
  });
});

/** Modules that load on demand are loaded by a first round, while the package can still be read. */
const OLD_READER = `
  import { DictoSaurus, Vocabulary } from '${pathToFileURL(packageFile('dist/index.js'))}';
  const [path, writable, exported] = process.argv.slice(1);
  async function use(path, exported) {
    const [ds, vocabulary] = [await DictoSaurus.open(path), await Vocabulary.open(path)];
    await vocabulary.export(exported);
    return [
      (await ds.suggestionsFor('fotograph'))[0].term,
      (await ds.synonymsOf('settee'))[0].term,
      (await vocabulary.sources()).length >= 5,
      ds.sync.expandTerm('settee').some(({ term }) => term === 'couch'),
      (await Vocabulary.verify(path)).ok,
      await Vocabulary.backup(exported + '.db', path).then(() => 'saved'),
      await vocabulary.addWords('wombat').catch(({ code }) => code),
    ];
  }
  await use(writable, writable + '.jsonl');
  if (process.getuid() === 0) process.setuid(65534);
  console.log(...(await use(path, exported)));`;

describe('a database of an earlier format', () => {
  for (const [format, what, fileMode, folderMode] of [
    ['001', 'file', 0o444, 0o777],
    ['001', 'folder', 0o666, 0o555],
    ['001', 'file and folder', 0o444, 0o555],
    ['002-ba7e4e7', 'file and folder', 0o444, 0o555],
  ] as const) {
    it(`${format} answers from a read-only ${what}, is verified and backed up, and refuses an edit`, function () {
      if (process.platform === 'win32') this.skip();
      const [folder, output] = [0, 1].map(() => mkdtempSync(join(tmpdir(), 'dictosaurus-')));
      const path = fixtureInSqlite(format, join(folder, 'words.db'));
      chmodSync(path, fileMode);
      chmodSync(folder, folderMode);
      chmodSync(output, 0o777);
      const paths = [path, fixtureInSqlite(format), join(output, 'all.jsonl')];
      const args = ['--input-type=module', '-e', OLD_READER, ...paths];
      const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      chmodSync(folder, 0o755);
      for (const each of [folder, output]) rmSync(each, { recursive: true });
      expect(stdout.trim(), stderr).to.equal(
        'photograph couch true true true saved DATABASE_READ_ONLY',
      );
    });
  }
});
