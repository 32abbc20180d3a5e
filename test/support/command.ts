import { spawnSync } from 'node:child_process';
import { packageFile } from '../../src/files/package-files.js';

export const CLI = packageFile('dist/cli.js');

/** Runs the built command line. */
export function dictosaurus(
  args: string[],
  options: { input?: string | Buffer; env?: object; cwd?: string } = {},
) {
  const env = { ...process.env, DICTOSAURUS_DB: undefined, ...options.env };
  return spawnSync(process.execPath, [CLI, ...args], {
    input: '',
    ...options,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

export function jsonLines(output: string) {
  return output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}
