import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { finish } from '../../src/common/steps.js';
import { MIGRATIONS } from '../../migrations/index.js';
import { migrate, pendingMigrations } from '../../src/store/format/migrate.js';
import { openFile } from '../../src/store/sqlite/files.js';
import { databaseOf, wordRecords } from '../support/databases.js';

describe('migrations', () => {
  it('throw, and leave nothing behind, when one fails half way', async () => {
    const connection = await openFile(await databaseOf(wordRecords('cat')), 'writer');
    const migrations = {
      ...MIGRATIONS,
      '900-fine': {
        up: (db) => db.schema.createTable('extra').addColumn('id', 'integer').execute(),
      },
      '901-broken': { up: () => Promise.reject(new Error('half way')) },
    };
    const failure = await migrate(connection, migrations).catch((error) => error);
    expect(failure.message).to.equal('half way');
    expect(await finish(pendingMigrations(connection.db, 'test', migrations))).to.deep.equal([
      '900-fine',
      '901-broken',
    ]);
    expect((await connection.db.introspection.getTables()).map(({ name }) => name))
      .to.include('terms')
      .and.not.include('extra');
    await connection.close();
  });

  it('run once when processes start together', async () => {
    const path = await databaseOf(wordRecords('cat'));
    const start = () =>
      promisify(execFile)(process.execPath, [
        '--import',
        'tsx',
        'test/support/migrating-process.ts',
        path,
      ]);
    const runs = await Promise.all([start(), start(), start()]);
    expect(runs.map(({ stdout }) => stdout).join('')).to.equal('applied\n');
  });
});
