import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { build } from 'esbuild';
import { packageFile } from '../../src/files/package-files.js';

const forBrowser = (entry: string) =>
  build({
    entryPoints: [packageFile(entry)],
    bundle: true,
    write: false,
    metafile: true,
    platform: 'browser',
    globalName: 'fuzz',
    logLevel: 'silent',
  });

describe('dictosaurus/fuzz', () => {
  it("bundles for a browser, and runs without Node's globals", async () => {
    const { outputFiles } = await forBrowser('dist/fuzz.js');
    expect(
      runInNewContext(`${outputFiles[0].text}; fuzz.extractOne('oka', ['elm', 'oak']).choice`),
    ).to.equal('oak');
  });

  it('imports nothing of the dictionary', async () => {
    const { metafile } = await forBrowser('src/fuzz/index.ts');
    for (const input of Object.keys(metafile.inputs))
      expect(input).to.match(
        /src\/(fuzz\/|text\/|common\/(errors|arguments|limits|collections)\.ts)/,
      );
  });
});
