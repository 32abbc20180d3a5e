import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { build } from '../../src/vocabulary/recipes/build-recipe.js';
import { records } from '../support/constructors.js';
import { databaseOf, recordsFile, wordRecords } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { scratchPath } from '../support/scratch.js';

describe('building a database', () => {
  it('gives the same bytes every time', async () => {
    const [first, second] = [await databaseOf(records), await databaseOf(records)];
    expect(readFileSync(first).equals(readFileSync(second))).to.equal(true);
  });

  it('names a bad line, and leaves no file', async () => {
    const database = scratchPath();
    const path = recordsFile([...wordRecords('cat'), { type: 'word', term: 'dog', cuont: 1 }]);
    await failsWith(
      build({ database, sources: [{ name: 'test', path }] }),
      'FILE_INVALID',
      /records\.jsonl:2: .*cuont/,
    );
    expect(readdirSync(dirname(database))).to.deep.equal([]);
  });

  it('takes more words than one statement has room for', async () => {
    const ds = await DictoSaurus.open(
      await databaseOf(Array.from({ length: 40_000 }, (_, i) => ({ type: 'word', term: `w${i}` }))),
    );
    expect(await ds.startsWith('w', { limit: Infinity })).to.have.length(40_000);
    await ds.close();
  });
});
