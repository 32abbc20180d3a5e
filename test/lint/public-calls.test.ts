import { expect } from 'chai';
import { Linter } from 'eslint';
import { publicCalls } from '../../scripts/lint/public-calls.js';
import { packageFile } from '../../src/files/package-files.js';

const config = {
  plugins: { local: { rules: { publicCalls } } },
  rules: { 'local/publicCalls': 2 as const },
};
const faults = (code: string, file = 'cli/a') =>
  new Linter({ cwd: packageFile('') })
    .verify(code, config, packageFile(`src/${file}.js`))
    .map(({ ruleId }) => ruleId);

describe('the rule that commands and routes call only what is public', () => {
  it('refuses what a library user cannot reach', () => {
    for (const code of [
      "import { openDatabase } from '../store/connecting/open.js'",
      "import { openDatabase as OPEN } from '../store/connecting/open.js'",
      "import { Vocabulary } from '../store/connecting/open.js'",
      "import * as edits from '../vocabulary/editing/checked-edits.js'",
      "export * from '../store/connecting/open.js'",
      "const { importFiles } = await import('../vocabulary/loaded-late.js')",
      "(await import('../vocabulary/loaded-late.js')).importFiles()",
      "import { PROSE_READER } from '../markup/formats.js'",
      'ds.dictionary.access.read()',
      'const { access: inner } = ds.thesaurus',
    ])
      expect(faults(code), code).to.deep.equal(['local/publicCalls']);
  });

  it('allows public values, constants and plain helpers, and leaves the library alone', () => {
    for (const code of [
      "import { Vocabulary } from '../vocabulary/vocabulary.js'",
      "const fuzz = await import('../fuzz/index.js')",
      "import { RELATIONS } from '../repository/types.js'",
      "import { isPostgresUrl } from '../store/connecting/location.js'",
      "import { writeWhole } from '../files/output-file.js'",
    ])
      expect(faults(code), code).to.deep.equal([]);
    expect(faults('ds.dictionary.access.read()', 'engines/a')).to.deep.equal([]);
  });
});
