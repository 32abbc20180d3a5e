import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { dedupe, extract } from '../src/fuzz/index.js';
import { Vocabulary } from '../src/index.js';
import { failsWith } from './support/failure.js';
import { scratchFile, scratchPath } from './support/scratch.js';

const cause = Object.assign(new Error('no terminal'), { code: 'ENOENT' });
const throws = (): never => {
  throw cause;
};

async function failsAs(name: string, job: Promise<unknown> | (() => unknown)) {
  const error = await failsWith(job, 'CALLBACK_FAILED', new RegExp(`^Your ${name} .*no terminal$`));
  expect(error.cause).to.equal(cause);
}

describe("a callback of the user's that fails", () => {
  const failures = {
    throws,
    rejects: async () => throws(),
    'rejects later': () => sleep(30).then(throws),
  };
  const moments = {
    first: () => true,
    reading: ({ bytes }: any) => bytes > 0,
    last: ({ stage }: any) => stage === 'indexing',
  };
  for (const [how, fail] of Object.entries(failures)) {
    it(`undoes an import when onProgress ${how}`, async () => {
      const v = await Vocabulary.create(scratchPath());
      for (const file of [scratchFile('list.txt', 'cat\n'), scratchFile('list.json', '["cat"]')]) {
        for (const isDue of Object.values(moments)) {
          const onProgress = (progress: unknown) => isDue(progress) && fail();
          await failsAs('onProgress', v.import(file, { onProgress }));
        }
      }
      expect(await v.sources()).to.deep.equal([]);
      await v.close();
    });

    it(`leaves no database when a build's onProgress ${how}`, async () => {
      const sources = [{ name: 'list', path: scratchFile('list.txt', 'cat\n') }];
      const database = scratchPath();
      const recipe = scratchFile('recipe.json', JSON.stringify({ database, sources }));
      await failsAs('onProgress', Vocabulary.build(recipe, { onProgress: fail }));
      expect(existsSync(database)).to.equal(false);
    });
  }

  it('does not hold an import up for good with a promise that waits for it', async () => {
    const v = await Vocabulary.create(scratchPath());
    await v.import(scratchFile('list.txt', 'cat\n'), { onProgress: () => v.sources() });
    expect(await v.sources()).to.have.length(1);
    await v.close();
  });

  it("is named if it is dedupe's onProgress", () =>
    failsAs('onProgress', () => dedupe(['a'], { onProgress: throws })));

  it('keeps its own error if it is a scorer, getter or processor, which programs may catch', () => {
    for (const name of ['scorer', 'processor', 'getter'])
      expect(() => extract('a', ['a'], { [name]: throws })).to.throw(cause);
  });
});
