// Packs the package, and checks the tarball as its users will meet it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../src/files/package-files.js';

const MAX_PACKED_BYTES = 45_000_000;

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd: packageFile('.'), stdio: 'inherit' });
}

const folder = mkdtempSync(join(tmpdir(), 'dictosaurus-package-'));
try {
  run('npm', 'pack', '--loglevel=warn', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  const { size } = statSync(tarball);
  const figures = `${size.toLocaleString('en')} bytes of ${MAX_PACKED_BYTES.toLocaleString('en')}`;
  if (size > MAX_PACKED_BYTES) throw new Error(`The tarball is too large: ${figures}.`);
  console.log(`The tarball takes ${figures}.`);
  run('npx', 'publint', 'run', tarball, '--strict');
  run('npx', 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed');
} finally {
  rmSync(folder, { recursive: true });
}
