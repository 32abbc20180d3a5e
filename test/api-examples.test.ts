import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { packageFile } from '../src/files/package-files.js';
import { examplesIn, printsAsPromised, runExample } from './support/examples.js';

const page = readFileSync(packageFile('docs/api.md'), 'utf8');
const [beginning, ...examples] = examplesIn(page);

const IMPORT = /^import .*\n/gm;
const END = '<end of example>';

/** One program for all the examples. One that may write starts afresh, in a folder of its own. */
function program() {
  const imports = [beginning, ...examples].flatMap(({ code }) => code.match(IMPORT) ?? []);
  const start = beginning.code.replace(IMPORT, '');
  const blocks = examples.map(({ code }) => {
    const run = `try { ${code.replace(IMPORT, '')} } catch (error) { console.log(error); }
      console.log('${END}');`;
    if (!/\bvocabulary\./i.test(code)) return run;
    return `{ process.chdir(mkdtempSync(join(root, 'example-'))); ${start} ${run} }`;
  });
  return `${[...new Set(imports)].join('')}
    import { mkdtempSync } from 'node:fs';
    import { join } from 'node:path';
    for (const entry of ['dictosaurus', 'dictosaurus/engines', 'dictosaurus/fuzz'])
      Object.assign(globalThis, await import(entry));
    const root = process.cwd();
    ${start}
    ${blocks.join('\n')}`;
}

describe('the examples in the API reference', () => {
  let outputs: string[];
  before(async () => {
    outputs = (await runExample(program())).split(END);
  });

  for (const [index, { line, code }] of examples.entries()) {
    it(`docs/api.md:${line} prints what it says`, () => {
      expect(code).to.include('// →');
      expect(printsAsPromised(code, outputs[index]), `It printed:\n${outputs[index]}`).to.be.true;
    });
  }

  it('cover every function', () => {
    const functions = page.split(/^### /m).filter((section) => section.startsWith('Function'));
    expect(functions).not.to.be.empty;
    for (const section of functions) expect(section).to.include('```js');
  });
});
