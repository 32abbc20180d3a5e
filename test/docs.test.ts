import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { packageFile } from '../src/files/package-files.js';
import { DictoSaurus, Vocabulary } from '../src/index.js';
import {
  commandsIn,
  exampleFolder,
  examplesIn,
  runCommand,
  standInFor,
  printsAsPromised,
  runExample,
} from './support/examples.js';

const pages = ['README.md', ...readdirSync(packageFile('docs')).map((name) => `docs/${name}`)];

/** The API's examples are run from their source, and the commands' page shows usage alone. */
const GENERATED = ['docs/api.md', 'docs/commands.md'];

const textOf = (page: string) => readFileSync(packageFile(page), 'utf8');

describe('the examples in the docs', () => {
  for (const page of pages.filter((name) => name.endsWith('.md') && !GENERATED.includes(name))) {
    // Each example starts a process.
    const speed = page === 'README.md' ? '' : ' @slow';
    for (const { line, code } of examplesIn(textOf(page))) {
      it(`${page}:${line} runs and prints what it says${speed}`, async () => {
        const output = await runExample(code);
        expect(printsAsPromised(code, output), `It printed:\n${output}`).to.be.true;
      });
    }

    for (const { line, code } of examplesIn(textOf(page), 'sh')) {
      if (commandsIn(code).length === 0) continue;
      it(`${page}:${line} has commands that run${speed}`, () => {
        const folder = exampleFolder();
        const db = standInFor(code);
        for (const command of commandsIn(code)) {
          const { ok, stderr } = runCommand(command, folder, db);
          expect(ok, `${command}\n${stderr}`).to.be.true;
        }
      });
    }
  }

  it('have a recipe that builds', async () => {
    const [{ code }] = examplesIn(textOf('docs/vocabularies.md'), 'json');
    const glossary = 'Name,definition\nkubectl,the Kubernetes client\n';
    const folder = exampleFolder({ 'recipe.json': code, 'glossary.csv': glossary });
    const { imported } = await Vocabulary.build(`${folder}/recipe.json`);
    expect(imported.map(({ source }) => source)).to.deep.equal(['glossary.csv', 'manuals']);
    const ds = await DictoSaurus.open(`${folder}/words.db`);
    for (const word of ['kubectl', 'sofa']) expect(await ds.isWord(word), word).to.be.true;
    await ds.close();
  });

  it('fail when a command is wrong', () => {
    const commands = commandsIn(
      'npm i x\nnpx dictosaurus define \\\n --nope\ndictosaurus serve\ndictosaurus check < no.txt',
    );
    expect(commands).to.have.length(2);
    for (const command of commands) expect(runCommand(command, exampleFolder()).ok).to.be.false;
  });

  it('fail when they print something else', () => {
    const [{ code }] = examplesIn(
      '```js\nconsole.log(a); // → [ 1, … ]\nconsole.log(b);\n// → x\n```',
    );
    expect(printsAsPromised(code, '[\n  1,\n  2\n]\nx\n')).to.be.true;
    for (const output of ['[ 2, 1 ]\nx', '[ 1, 2 ]', '[ 1, 2 ]\nx\ny'])
      expect(printsAsPromised(code, output), output).to.be.false;
  });
});
