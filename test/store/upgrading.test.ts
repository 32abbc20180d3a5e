import { readdirSync, readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import fc from 'fast-check';
import { sql } from 'kysely';
import { finish } from '../../src/common/steps.js';
import { applyAdditions, type Additions } from '../../migrations/additions.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { packageFile } from '../../src/files/package-files.js';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { looksLikeRule } from '../../src/readers/records.js';
import { ROLES } from '../../src/repository/types.js';
import { openDatabase } from '../../src/store/connecting/open.js';
import { DERIVED_VERSION } from '../../src/store/format/derived-version.js';
import { migrate, pendingMigrations } from '../../src/store/format/migrate.js';
import { readSettings, writeSettings } from '../../src/store/content/settings.js';
import { inCurrentFormat } from '../../src/store/format/stand-ins.js';
import { Change } from '../../src/store/writing/change.js';
import { insertRows } from '../../src/store/writing/row-buffer.js';
import { failsWith } from '../support/failure.js';
import { fixtureInPostgres, fixtureInSqlite, readOnlyRole } from '../support/old-formats.js';
import { scratchPath } from '../support/scratch.js';

const opened: { close(): Promise<void> }[] = [];
async function kept<Open extends (typeof opened)[0]>(opening: Promise<Open>) {
  opened.push(await opening);
  return opening;
}
const connect = (location: string) => kept(openDatabase(location, 'writer'));
const rowsOf = async (db, text: string) => (await sql.raw<any>(text).execute(db)).rows;

const ENGINES = {
  SQLite: async () => fixtureInSqlite('001'),
  PostgreSQL: () => fixtureInPostgres('001'),
};

describe('upgrading', () => {
  afterEach(() => Promise.all(opened.splice(0).map((each) => each.close())));

  for (const [engine, formatOne] of Object.entries(ENGINES)) {
    describe(`format 1 in ${engine}`, () => {
      it('waits for a write, which migrates and rebuilds under an open reader', async () => {
        const location = await formatOne();
        const ds = await kept(DictoSaurus.open(location));
        const vocabulary = await kept(Vocabulary.open(location));
        const { db } = await connect(location);
        const before = await ds.expandQuery('settee tv sofa');
        await vocabulary.sources();
        expect(await finish(pendingMigrations(db, ''))).to.include('002-additions');

        await vocabulary.addSynonyms(['wombat', 'burrower']);
        expect(await finish(pendingMigrations(db, ''))).to.be.empty;
        const settings = await readSettings(db, '');
        expect(settings).to.include({
          derivedVersion: DERIVED_VERSION,
          indexRevision: settings.revision,
        });
        expect((await ds.synonymsOf('wombat'))[0].term).to.equal('burrower');
        expect(await ds.expandQuery('settee tv sofa')).to.deep.equal(before);

        await vocabulary.addWords('numbat');
        expect((await readSettings(db, '')).indexRevision).to.equal(settings.indexRevision);
      });

      it('tells rules from guesses as the writer does, before and after migrating', async () => {
        const member = fc.record({
          term: fc.constant('a'),
          role: fc.constantFrom(...ROLES),
          weight: fc.constantFrom(1, 1, 1, 0.5, 2),
        });
        const sense = fc.record({
          partOfSpeech: fc.constantFrom(undefined, 'noun' as const),
          members: fc.array(member, { minLength: 1, maxLength: 4 }),
          padding: fc.constantFrom(0, 0, 0, 0, 197, 250),
          builtIn: fc.constantFrom(false, false, false, true),
        });
        const senses = fc.sample(sense, { seed: 1, numRuns: 100 }).map((each) => ({
          ...each,
          type: 'sense' as const,
          members: [
            ...Array(each.padding).fill({ term: 'a', role: 'member', weight: 1 }),
            ...each.members,
          ],
        }));
        const connection = await connect(await formatOne());
        const rows = senses.flatMap(({ members, partOfSpeech, builtIn }, index) =>
          members.map((each, position) => ({
            ...each,
            sense: 1000 + index,
            position,
            source_id: builtIn ? 2 : 1,
            key: 'a',
            part_of_speech: partOfSpeech ?? null,
            count: 0,
            offensive: 0,
          })),
        );
        await insertRows(connection.db, 'synonyms', rows);
        const expected = senses.map((each, index) => ({
          sense: 1000 + index,
          is_rule: Number(!each.builtIn && looksLikeRule(each)),
        }));
        const query = `select distinct sense, is_rule from synonyms where key = 'a' order by sense`;

        const { db: standIn } = await finish(inCurrentFormat(connection));
        expect(await rowsOf(standIn, query)).to.deep.equal(expected);
        await migrate(connection);
        expect(await rowsOf(connection.db, query)).to.deep.equal(expected);
        expect(await rowsOf(standIn, query)).to.deep.equal(expected);
      });

      it('shows a reader the columns and tables of several migrations', async () => {
        const declare = (additions: Additions) => ({
          additions,
          up: (db) => applyAdditions(db, additions),
        });
        const migrations = {
          ...MIGRATIONS,
          '900-more': declare({
            columns: {
              synonyms: {
                doubled: { type: 'real', default: 0, fill: () => '2 * is_rule * weight' },
              },
              terms: { note: { type: 'key', default: "it's" }, seen: { type: 'integer?' } },
            },
            tables: { notes: { columns: { key: 'key', data: 'bytes?' }, primaryKey: ['key'] } },
          }),
        };
        const location = await formatOne();
        const reader = await connect(engine === 'SQLite' ? location : await readOnlyRole(location));
        const everything = async () => {
          const { db } = await finish(inCurrentFormat(reader, migrations));
          return [
            await rowsOf(db, 'select * from synonyms order by sense, position'),
            await rowsOf(
              db,
              'with own as (select * from terms) select * from own order by 1, 2, 3',
            ),
            await rowsOf(db, `select data from notes where key = 'sofa'`),
          ];
        };
        const before = await everything();
        expect(before[0].map((row) => row.doubled)).to.include.members([0, 2]);
        expect(before[1][0]).to.include({ note: "it's", seen: null });
        const writer = await connect(location);
        await migrate(writer, migrations);
        expect(await everything()).to.deep.equal(before);
      });

      for (const [what, advance] of Object.entries({
        format: (db) => insertRows(db, 'migrations', [{ name: '999-future' }]),
        index: (db) => writeSettings(db, { derivedVersion: DERIVED_VERSION + 1 }),
      })) {
        it(`is refused once a newer release has written its ${what}`, async () => {
          const location = await formatOne();
          const ds = await kept(DictoSaurus.open(location));
          const vocabulary = await kept(Vocabulary.open(location));
          await (
            await connect(location)
          ).write(async (db) => {
            await advance(db);
            await writeSettings(db, { revision: 1000 });
          });
          await failsWith(ds.isWord('sofa'), 'DATABASE_TOO_NEW', new RegExp(what));
          await failsWith(DictoSaurus.open(location), 'DATABASE_TOO_NEW');
          await failsWith(vocabulary.addWords('numbat'), 'DATABASE_TOO_NEW');
        });
      }
    });
  }

  it('lets PostgreSQL readers carry on during a long first write', async () => {
    const url = await fixtureInPostgres('001');
    const ds = await kept(DictoSaurus.open(await readOnlyRole(url)));
    const synonyms = await Change.apply(await connect(url), () => ds.synonymsOf('settee'));
    expect(synonyms[0].term).to.equal('couch');
  });

  it('leaves a file in its old format when the first write fails', async () => {
    const path = fixtureInSqlite('001');
    const vocabulary = await kept(Vocabulary.open(path));
    await failsWith(vocabulary.removeSource('missing'), 'SOURCE_NOT_FOUND');
    expect(await finish(pendingMigrations((await connect(path)).db, ''))).to.include(
      '002-additions',
    );
  });

  it('reads an old file while another process holds the write lock', async () => {
    const path = fixtureInSqlite('001');
    const other = new Database(path).exec('begin immediate');
    const ds = await kept(DictoSaurus.open(path));
    expect((await ds.synonymsOf('settee'))[0].term).to.equal('couch');
    other.close();
  });

  it('replaces an index of an unknown version, which a reader refuses', async () => {
    const path = fixtureInSqlite('001');
    await writeSettings((await connect(path)).db, { derivedVersion: 0 });
    await failsWith(DictoSaurus.open(path), 'DATABASE_DAMAGED', /version 0/);
    await (await kept(Vocabulary.open(path))).addWords('numbat');
    expect(await (await kept(DictoSaurus.open(path))).isWord('sofa')).to.be.true;
  });

  it('gives the newest fixture the tables and columns of a new database', async () => {
    const shapeOf = async (path: string) =>
      rowsOf((await connect(path)).db, 'select name, sql from sqlite_master order by name');
    const path = scratchPath();
    await kept(Vocabulary.create(path));
    const newest = Object.keys(MIGRATIONS).at(-1)!.split('-')[0];
    expect(await shapeOf(fixtureInSqlite(newest)), 'See docs/development.md').to.deep.equal(
      await shapeOf(path),
    );
  });

  it('has no migration that imports live code', () => {
    for (const file of readdirSync(packageFile('migrations')))
      expect(readFileSync(packageFile(`migrations/${file}`), 'utf8'), file).not.to.match(
        /['"]\.\.\//,
      );
  });
});
