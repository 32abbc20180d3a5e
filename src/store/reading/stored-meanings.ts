import { sql } from 'kysely';
import { Pacer } from '../../common/pacer.js';
import type { Meanings } from '../../meaning/meaning-index.js';
import { unpackModel } from '../../meaning/packing.js';
import { SearchableTable } from '../../meaning/searchable-table.js';
import { buildSenseTable } from '../../meaning/sense-table.js';
import { Stems } from '../../meaning/stems.js';
import { StemVectors } from '../../meaning/vectors.js';
import type { NamedDb } from '../connecting/connection.js';
import { damaged } from '../connecting/database-errors.js';
import { dbOver } from '../connecting/driver.js';
import type { Sql } from '../connecting/sql.js';
import { readMeaningModel, readStems, senseTextsOf } from '../content/sense-texts.js';
import { MEANING_MODEL, type Db } from '../schema.js';
import { readSources } from '../content/sources.js';

type MeaningTables = Omit<Meanings, 'membersOf'>;

/** A source's definitions. Sense numbers are never used twice, so any change shows in these. */
interface Extent {
  source: number;
  count: number;
  first: number;
  last: number;
}

/** What one revision read, of which the next keeps all that is unchanged. */
export interface StoredMeanings extends MeaningTables {
  builtIn: MeaningTables & { version: string };
  /** By extent. */
  own: Map<string, SearchableTable>;
}

async function readExtents(db: Db): Promise<Extent[]> {
  const { rows } = await sql<Extent>`select source_id as source, count(*) as count,
    min(sense) as first, max(sense) as last
    from definitions group by source_id order by source_id`.execute(db);
  return rows;
}

async function readBuiltIn(
  { db, name }: NamedDb,
  language: string,
  sourceIds: number[],
  firstSense: number,
): Promise<MeaningTables> {
  const pacer = new Pacer();
  const data = await readMeaningModel(db);
  if (!data) {
    // No English, an older one, or only a part of it. There is no time to train vectors.
    const stems = await readStems(db, language, sourceIds);
    const table = await buildSenseTable(senseTextsOf(db, sourceIds), stems);
    const vectors = new StemVectors();
    return { stems, vectors, tables: [new SearchableTable(table, vectors)] };
  }
  await pacer.pause();
  const model = await unpackModel(data, firstSense);
  if (!model) throw damaged(name, `its model of ${MEANING_MODEL} is cut short`);
  await pacer.pause();
  const vectors = new StemVectors(model.table.stems, model.components);
  await pacer.pause();
  const tables = [await SearchableTable.paced(model.table, vectors, model.lengths)];
  await pacer.pause();
  return { stems: new Stems(language, model.irregulars), vectors, tables };
}

/** The stored table of the built-in senses, and one made here for each of the user's sources. */
export async function readMeanings(
  source: Sql,
  language: string,
  earlier?: StoredMeanings,
): Promise<StoredMeanings> {
  const db = dbOver(source);
  const database = { db, name: source.name };
  const sourceIds = (await readSources(db)).filter((each) => each.built_in).map(({ id }) => id);
  const pacer = new Pacer();
  const extents = await readExtents(db);
  await pacer.pause();
  const bundled = extents.filter(({ source }) => sourceIds.includes(source));
  const version = JSON.stringify(bundled);
  const kept = earlier?.builtIn.version === version ? earlier : undefined;
  const firstSense = Math.min(...bundled.map(({ first }) => first));
  const builtIn = kept?.builtIn ?? {
    version,
    ...(await readBuiltIn(database, language, sourceIds, firstSense)),
  };
  const { stems, vectors } = builtIn;
  const own = new Map<string, SearchableTable>();
  for (const extent of extents.filter((each) => !bundled.includes(each))) {
    const name = JSON.stringify(extent);
    own.set(
      name,
      kept?.own.get(name) ??
        (await SearchableTable.paced(
          await buildSenseTable(senseTextsOf(db, [extent.source]), stems),
          vectors,
        )),
    );
  }
  return { stems, vectors, tables: [...builtIn.tables, ...own.values()], builtIn, own };
}
