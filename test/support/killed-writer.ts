import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { expect } from 'chai';
import { packageFile } from '../../src/files/package-files.js';

const WRITER = `new (require('better-sqlite3'))(process.argv[1])
  .exec("pragma journal_mode = wal; delete from terms where key < 'word8'");
  process.kill(process.pid, 'SIGKILL');`;

/** Leaves a commit in a database's `-wal` file, as a kill before the checkpoint does. */
export function killWithLog(path: string) {
  spawnSync(process.execPath, ['-e', WRITER, path], { cwd: packageFile('.') });
  expect(statSync(`${path}-wal`).size).to.be.above(0);
}
