import { sql } from 'kysely';
import { isPostgres } from '../../../migrations/additions.js';
import type { NamedDb } from '../connecting/connection.js';
import { CONTENT_TABLES, type Db } from '../schema.js';
import type { Settings } from '../content/settings.js';
import { formatOf, missingFrom, tablesOf } from '../format/table-shapes.js';

/** One broken page sets off many findings, and the first few say enough. */
const PAGE_FINDINGS = 5;

/** The pages of a file, and the tables of the format that it says it has. */
export async function checkStructure(database: NamedDb): Promise<string[]> {
  const { db } = database;
  if (!isPostgres(db)) {
    const { rows } = await sql<{ integrity_check: string }>`
      pragma integrity_check(${sql.lit(PAGE_FINDINGS)})`.execute(db);
    const lines = rows.flatMap((row) => row.integrity_check.split('\n'));
    if (lines[0] !== 'ok')
      return lines
        .filter((line) => !line.startsWith('***'))
        .map((line) => `The file is corrupt: ${line}.`);
  }
  const format = await formatOf(database);
  if (Object.keys(format).length === 0) return ['It does not say which format it has.'];
  return (await missingFrom(db, await tablesOf(format))).map((part) => `The ${part} is missing.`);
}

/** Rows that point at nothing, and counters that have fallen behind. */
export async function checkContent(db: Db, settings: Settings): Promise<string[]> {
  const problems: string[] = [];
  const count = async (table: string, condition: unknown, what: string): Promise<void> => {
    const { rows } = await sql<{ found: number }>`
      select count(*) as found from ${sql.table(table)} where ${condition}`.execute(db);
    if (Number(rows[0].found) > 0) problems.push(`Rows of ${table} ${what}: ${rows[0].found}.`);
  };
  for (const name of ['revision', 'indexRevision', 'indexedWords', 'nextSense'] as const)
    if (!Number.isSafeInteger(settings[name]))
      problems.push(`The setting ${name} is not a number.`);
  if (problems.length > 0) return problems;

  for (const table of CONTENT_TABLES)
    await count(table, sql`source_id not in (select id from sources)`, 'that belong to no source');
  // Not relations: an import only warns of one whose sense it lacks, and a removal leaves those to it.
  const isMemberless = sql`not exists (select 1 from synonyms where synonyms.sense = definitions.sense)`;
  await count('definitions', isMemberless, 'whose sense has no words');
  const isUnissued = sql`sense >= ${settings.nextSense}`;
  await count('synonyms', isUnissued, 'with a sense number that is yet to be given out');
  return problems;
}
