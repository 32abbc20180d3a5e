import { expect } from 'chai';
import { Linter } from 'eslint';
import { layers } from '../../scripts/lint/layers.js';
import { packageFile } from '../../src/files/package-files.js';

const config = { plugins: { local: { rules: { layers } } }, rules: { 'local/layers': 2 as const } };
const faults = (file: string, code: string) =>
  new Linter({ cwd: packageFile('') }).verify(code, config, packageFile(`src/${file}.js`));

describe('the layer rule', () => {
  it('refuses what points up, however it is imported', () => {
    for (const [file, code] of [
      ['text/a', "import '../store/schema.js'"],
      ['common/a', "export * from '../thesaurus/thesaurus.js'"],
      ['dictosaurus', "import('./cli/main.js')"],
      ['store/a/b', "export { x } from '../../index.js'"],
      ['expansion/a', "import 'fs'"],
      ['vocabulary/a', "import 'kysely'"],
      ['unlisted/a', ''],
    ])
      expect(
        faults(file, code).map(({ ruleId }) => ruleId),
        file,
      ).to.deep.equal(['local/layers']);
  });

  it('allows what points down or across', () => {
    expect(
      faults('store/a', "import '../text/fold.js'; import '../files/paths.js'; import 'pg'"),
    ).to.deep.equal([]);
  });
});
