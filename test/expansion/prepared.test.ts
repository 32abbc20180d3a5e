import Database from 'better-sqlite3';
import { expect } from 'chai';
import fc from 'fast-check';
import { MIGRATIONS } from '../../migrations/index.js';
import { Block, packBlocks, WORDS_A_BLOCK } from '../../src/expansion/prepared/blocks.js';
import { packageFile } from '../../src/files/package-files.js';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { CURRENT_FORMAT } from '../../src/store/reading/database-store.js';
import { holds } from '../support/property.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const db = new Database(packageFile('data/english.db'), { readonly: true });
const keysOf = (query: string) => db.prepare<[], string>(query).pluck().all();
const COMMON = keysOf(
  `select key from terms where known group by key order by sum(count) desc limit 1500`,
).slice(200);
const SPREAD = keysOf('select distinct key from terms where known').filter(
  (_, at) => at % 400 === 0,
);
db.close();

const expansionsOf = ({ sync }: DictoSaurus, key: string) => [
  sync.expandTerm(key, { limit: Infinity }),
  sync.expandDocument(key),
];

/** A copy without the prepared tables has to compute everything. */
async function expectSameAfresh(path: string, ds: DictoSaurus, keys: string[]) {
  const copy = scratchPath();
  const source = new Database(path, { readonly: true });
  expect(source.prepare('select count(*) from alternatives').pluck().get()).to.be.above(100);
  await source.backup(copy);
  source.close();
  new Database(copy).exec('delete from alternatives; delete from edited_alternatives').close();
  const afresh = await DictoSaurus.open(copy);
  for (const key of keys)
    expect(expansionsOf(ds, key), key).to.deep.equal(expansionsOf(afresh, key));
  await afresh.close();
}

describe('the prepared alternatives', () => {
  it('come out of a block as they went in', () => {
    const id = fc.nat(5_000_000);
    const list = fc.array(fc.tuple(id, fc.oneof(fc.nat(3), fc.nat(200_000))));
    const inputs = fc.uniqueArray(id).map((ids) => ids.sort((a, b) => a - b));
    const entry = fc.record({
      inQuery: list,
      inDocument: fc.option(list, { nil: undefined }),
      inputs,
    });
    holds(
      fc.property(fc.array(fc.option(entry, { nil: undefined })), (entries) => {
        const first = WORDS_A_BLOCK - 3;
        const packed = [...packBlocks(first + entries.length, (at) => entries[at - first])];
        const blocks = packed.map((bytes) => new Block(bytes));
        const read = (at: number) => blocks[Math.floor(at / WORDS_A_BLOCK)].entryOf(at);
        expect(entries.map((_, at) => read(first + at))).to.deep.equal(entries);
      }),
    );
  });

  it('are read without stand-ins from a database of the latest migration', () => {
    expect(CURRENT_FORMAT).to.equal(Object.keys(MIGRATIONS).join());
  });

  it('equal those that are computed afresh, in English', async function () {
    this.timeout(120_000);
    const ds = await DictoSaurus.english();
    await expectSameAfresh(packageFile('data/english.db'), ds, [...COMMON, ...SPREAD]);
    await ds.close();
  });

  it('do so after an import, edits, blocks and a new index @slow', async function () {
    this.timeout(300_000);
    const path = scratchPath();
    const vocabulary = await Vocabulary.create(path, { english: true });
    const ds = await DictoSaurus.open(path);
    const keys = [...COMMON, ...SPREAD, ...COMMON.slice(0, 300).map((word) => `zx ${word}s`)];
    const rules = COMMON.slice(0, 150).map((word, at) => `${word}, zx ${COMMON[150 + at]}`);
    await vocabulary.import(scratchFile('rules.txt', rules.join('\n')), { format: 'solr' });
    await expectSameAfresh(path, ds, keys);

    for (const [at, word] of COMMON.slice(400, 460).entries()) {
      const other = ds.sync.expandTerm(word).at(-1)!.term;
      if (other === word) continue;
      if (at % 4 === 0) await vocabulary.block(other);
      if (at % 4 === 1) await vocabulary.block(word, other);
      if (at % 4 === 2) await vocabulary.addSynonyms([other, COMMON[at]]);
      if (at % 4 === 3) await vocabulary.addWords(other, { count: 1e7 });
    }
    await expectSameAfresh(path, ds, keys);

    const invented = Array.from({ length: 60_000 }, (_, at) => `qx${at.toString(26)}`);
    await vocabulary.import(scratchFile('words.txt', invented.join('\n')));
    await expectSameAfresh(path, ds, keys);
    expect((await Vocabulary.verify(path)).problems).to.deep.equal([]);
    await Promise.all([ds.close(), vocabulary.close()]);

    new Database(path)
      .exec(
        'update alternatives set block = -block - 1; update alternatives set block = -block + 1',
      )
      .close();
    expect((await Vocabulary.verify(path)).problems.join()).to.include('prepared alternatives');
    expect((await Vocabulary.verify(path, { repair: true })).ok).to.be.true;
  });
});
