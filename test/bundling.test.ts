import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { packageFile } from '../src/files/package-files.js';
import { scratchPath } from './support/scratch.js';

const APP = `import { DictoSaurus, Vocabulary } from 'dictosaurus';
const outcome = (job) => job().catch((error) => error.name + ': ' + error.message);
Promise.all([
  outcome(async () => (await DictoSaurus.english()).isWord('cat')),
  outcome(async () => {
    const v = await Vocabulary.create('words.db');
    await v.import('words.yaml').finally(() => v.close());
    return (await DictoSaurus.open('words.db')).isWord('zorb');
  }),
]).then((outcomes) => console.log(JSON.stringify(outcomes)));`;

const REMEDY = /^DictoSaurusError: .*--external:dictosaurus/;

function folderWith(isInstalled: boolean) {
  const folder = scratchPath('app');
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  if (isInstalled) symlinkSync(packageFile('.'), join(folder, 'node_modules/dictosaurus'));
  writeFileSync(join(folder, 'words.yaml'), '- zorb\n');
  return folder;
}

function bundler(format: 'esm' | 'cjs', external: string[]) {
  const stdin = { contents: APP, resolveDir: folderWith(true) };
  const options = { bundle: true, platform: 'node', write: false, logLevel: 'error' } as const;
  const [{ contents }] = buildSync({ ...options, stdin, format, external }).outputFiles;
  return (folder: string) => {
    const file = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs');
    writeFileSync(file, contents);
    const env = { ...process.env, NODE_PATH: undefined };
    const { stdout, stderr } = spawnSync(process.execPath, [file], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    expect(stdout, stderr).not.to.equal('');
    return JSON.parse(stdout);
  };
}

for (const format of ['esm', 'cjs'] as const) {
  describe(`an application that esbuild bundles as ${format} @slow`, () => {
    it('works with the package left out, as the docs advise', () => {
      expect(bundler(format, ['dictosaurus'])(folderWith(true))).to.deep.equal([true, true]);
    });

    for (const external of [[], ['better-sqlite3']]) {
      it(`finds the installed package or names the remedy, with [${external}] left out`, () => {
        const runIn = bundler(format, external);
        const [english, imported] = runIn(folderWith(true));
        expect(english).to.equal(true);
        if (format === 'cjs') expect(imported).to.equal(true);
        else expect(imported).to.match(REMEDY);
        for (const outcome of runIn(folderWith(false))) expect(outcome).to.match(REMEDY);
      });
    }
  });
}
