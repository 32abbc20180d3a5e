import { inspect } from 'node:util';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { databaseOf, wordRecords } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { fixtureInPostgres } from '../support/old-formats.js';
import { freshDatabaseUrl, runSql } from '../support/postgres.js';

async function newRole(url: string) {
  const address = new URL(url);
  const role = (address.username = `guest_of_${address.pathname.slice(1)}`);
  await runSql(url, `create role ${role} login password '${address.password}'`);
  return { role, guest: address.href };
}

async function refusal(url: string, job: Promise<unknown>, code: string, message: RegExp) {
  const error = await failsWith(job, code, message);
  expect(inspect(error, { depth: 5 })).not.to.include(new URL(url).password);
  return error.message as string;
}

/** Runs the statements that a message advises. */
const follow = (url: string, message: string) => runSql(url, message.split(' run: ')[1]);

const filled = async () => databaseOf(wordRecords('cat'), { database: await freshDatabaseUrl() });

describe('what PostgreSQL refuses', () => {
  it('names the grants to read and to write, and they are enough', async () => {
    const url = await filled();
    const { role, guest } = await newRole(url);
    const unreadable = (job: Promise<unknown>, message: RegExp) =>
      refusal(url, job, 'DATABASE_UNAVAILABLE', message);
    await follow(url, await unreadable(DictoSaurus.open(guest), /GRANT USAGE.*GRANT SELECT/));
    const [ds, v] = [await DictoSaurus.open(guest), await Vocabulary.open(guest)];
    await follow(
      url,
      await refusal(
        url,
        v.addWords(['dog']),
        'DATABASE_READ_ONLY',
        /run: GRANT INSERT, UPDATE, DELETE/,
      ),
    );
    await v.addWords(['dog']);
    for (const grant of ['USAGE ON SCHEMA', 'SELECT ON ALL TABLES IN SCHEMA']) {
      await runSql(url, `revoke ${grant} dictosaurus from ${role}`);
      await follow(
        url,
        await unreadable(ds.definitionsOf('dog'), new RegExp(`run: GRANT ${grant}`)),
      );
    }
    expect(await ds.isWord('dog')).to.equal(true);
    await Promise.all([ds.close(), v.close()]);
  });

  it('names the grants to create, and they are enough', async () => {
    const url = await freshDatabaseUrl();
    const { guest } = await newRole(url);
    await runSql(url, 'create schema ready');
    const cases = { ready: /USAGE ON SCHEMA.*CREATE ON SCHEMA/, absent: /CREATE ON DATABASE/ };
    for (const [schema, advice] of Object.entries(cases)) {
      const create = () => Vocabulary.create(`${guest}?schema=${schema}`);
      await follow(url, await refusal(url, create(), 'DATABASE_READ_ONLY', advice));
      await (await create()).close();
    }
  });

  it('names the owner, who must make the first write after an upgrade', async () => {
    const url = await fixtureInPostgres('001');
    const { role, guest } = await newRole(url);
    await runSql(
      url,
      `grant usage on schema dictosaurus to ${role}; grant all on all tables in schema dictosaurus to ${role}`,
    );
    const v = await Vocabulary.open(guest);
    await refusal(url, v.addWords(['dog']), 'DATABASE_READ_ONLY', /as their owner, postgres/);
    await v.close();
  });

  it('names what is wrong with a login', async () => {
    const url = await filled();
    const { role, guest } = await newRole(url);
    const { password, pathname } = new URL(url);
    const refused = (location: string, message: RegExp, code = 'DATABASE_UNAVAILABLE') =>
      refusal(url, DictoSaurus.open(location), code, message);
    await refused(url.replace(password, `${password}x`), /password is wrong/);
    await refused(url.replace(`:${password}`, ''), /password/);
    await refused(guest.replace(role, 'nobody'), /"nobody".*role does not exist/);
    await refused(`${url}_gone`, /no database for/, 'DATABASE_NOT_FOUND');
    await runSql(url, `revoke connect on database ${pathname.slice(1)} from public`);
    await refused(guest, /GRANT CONNECT/);
    await runSql(url, `alter role ${role} nologin`);
    await refused(guest, /may log in/);
  });

  it('names the tables that a schema holds', async () => {
    const url = await freshDatabaseUrl();
    await runSql(url, 'create table orders (id int primary key); create table users (id int)');
    const message = /holds other tables \(orders, users\).*\?schema=NAME/;
    await refusal(url, DictoSaurus.open(`${url}?schema=public`), 'DATABASE_FOREIGN', message);
    await refusal(url, Vocabulary.create(`${url}?schema=public`), 'DATABASE_EXISTS', message);
  });

  it('says that a schema is gone, and not that it is damaged', async () => {
    const url = await filled();
    const ds = await DictoSaurus.open(url);
    await runSql(url, 'drop schema dictosaurus cascade');
    await failsWith(ds.definitionsOf('cat'), 'DATABASE_NOT_FOUND');
    await ds.close();
  });
});
