import { distinct } from '../../common/collections.js';
import type { PreparedTable } from '../../expansion/prepared/table.js';
import type { Connection } from '../connecting/connection.js';
import { DERIVED_VERSION, derivedVersionOf } from '../format/derived-version.js';
import { corpusSizeOf } from '../content/merged-words.js';
import {
  CONTENT_TABLES,
  MEANING_MODEL,
  type ContentTables,
  type Db,
  type Schema,
} from '../schema.js';
import { readSettings, writeSettings, type Settings } from '../content/settings.js';
import { readSources, type SourceRow } from '../content/sources.js';
import { indexEditedWords, rebuildIndex, refreshTotals } from './reindex.js';
import { retrain } from './retrain.js';
import { insertRows, RowBuffer } from './row-buffer.js';
import {
  carryOverAlternatives,
  dropEditedAlternatives,
  hasAlternatives,
  prepareAlternatives,
  readAlternatives,
  recomputeAlternatives,
} from './save-alternatives.js';

export type SourceDetails = Partial<
  Pick<SourceRow, 'built_in' | 'weight' | 'origin' | 'fingerprint'>
>;

/** Readers index this many edited words themselves, which takes a new process about 10 ms. */
const MAX_LATEST_KEYS = 200;

/** Edited words have segments of their own. Past this many, the whole index is built again. */
const MAX_EDITED_TERMS = 5000;

/** A small index is built again sooner, since that costs next to nothing. */
const MAX_EDITED_SHARE = 0.05;

/** Few enough rows for the garbage collector to free them early, which keeps the heap small. */
const BUFFERED_ROWS = 4000;

/** A source's total may drift by this factor before its words are indexed again. */
const TOTAL_STEP = 1.25;

function stepOf(source: SourceRow): number {
  return Math.floor(Math.log(corpusSizeOf(source)) / Math.log(TOTAL_STEP));
}

/** One transaction's worth of writing. It keeps the indexes in step with the rows. */
export class Change {
  readonly db: Db;
  readonly settings: Settings;
  readonly #name: string;
  readonly #buffers = new Map<keyof ContentTables, RowBuffer<keyof ContentTables>>();
  readonly #editedKeys = new Set<string>();
  readonly #recountedSources = new Set<number>();
  readonly #builtInSources = new Set<number>();
  /** An earlier release built the derived data. */
  readonly #isStale: boolean;
  #buffered = 0;
  #lostTrainingData = false;
  #hasNewBuiltInSenses = false;
  /** Rules decide which counted terms are words, and readers keep them for as long as the index. */
  #hasOtherRules = false;
  #adoptedAlternatives?: PreparedTable;

  static apply<Result>(
    connection: Connection,
    job: (change: Change) => Promise<Result>,
  ): Promise<Result> {
    return connection.write(async (db) => {
      const change = new Change(db, await readSettings(db, connection.name), connection.name);
      const result = await job(change);
      await change.#finish();
      return result;
    });
  }

  private constructor(db: Db, settings: Settings, name: string) {
    this.db = db;
    this.settings = settings;
    this.#name = name;
    this.#isStale = derivedVersionOf(settings, name) !== DERIVED_VERSION;
  }

  /** Whether it is time to `flush`. */
  get isFull(): boolean {
    return this.#buffered >= BUFFERED_ROWS;
  }

  /** Reserves a run of sense numbers, and gives the first. */
  newSenses(count: number): number {
    this.settings.nextSense += count;
    return this.settings.nextSense - count;
  }

  /** Has a source's totals taken again when the change ends. */
  recount(sourceId: number): void {
    this.#recountedSources.add(sourceId);
  }

  /** A built-in source is only ever written by the change that makes it. */
  isBuiltIn(sourceId: number): boolean {
    return this.#builtInSources.has(sourceId);
  }

  async hasWordsBeside(sourceId: number): Promise<boolean> {
    await this.flush();
    const others = this.db
      .selectFrom('terms')
      .select('key')
      .where('source_id', '!=', sourceId)
      .where('known', '=', 1);
    return (await others.limit(1).executeTakeFirst()) !== undefined;
  }

  add<Table extends keyof ContentTables>(table: Table, row: Schema[Table]): void {
    let buffer = this.#buffers.get(table);
    if (!buffer) this.#buffers.set(table, (buffer = new RowBuffer(this.db, table)));
    buffer.add(row);
    this.#buffered++;
    if (table === 'definitions' && this.isBuiltIn(row.source_id)) this.#hasNewBuiltInSenses = true;
    if (table === 'hunspell' && (row as Schema['hunspell']).part !== 'removed')
      this.#hasOtherRules = true;
    if (table === 'terms' || table === 'blocks') this.markEdited((row as Schema['terms']).key);
  }

  markEdited(key: string): void {
    if (this.#editedKeys.size <= MAX_EDITED_TERMS) this.#editedKeys.add(key);
  }

  async flush(): Promise<void> {
    for (const buffer of this.#buffers.values()) await buffer.flush();
    this.#buffered = 0;
  }

  findSource(name: string): Promise<SourceRow | undefined> {
    return this.db.selectFrom('sources').selectAll().where('name', '=', name).executeTakeFirst();
  }

  async createSource(name: string, details: SourceDetails = {}): Promise<number> {
    const last = await this.db
      .selectFrom('sources')
      .select('id')
      .orderBy('id', 'desc')
      .executeTakeFirst();
    const id = (last?.id ?? 0) + 1;
    const blank = {
      built_in: 0,
      weight: 1,
      origin: null,
      fingerprint: null,
      word_count: 0,
      word_total: 0,
      pair_total: 0,
    } as const;
    await this.db
      .insertInto('sources')
      .values({ id, name, ...blank, ...details })
      .execute();
    if (details.built_in) this.#builtInSources.add(id);
    else this.#builtInSources.delete(id);
    return id;
  }

  /** Gives an empty source of this name, in place of any that had it. */
  async replaceSource(name: string, details?: SourceDetails): Promise<number> {
    const old = await this.findSource(name);
    if (old) await this.removeSource(old.id);
    const id = await this.createSource(name, details);
    this.recount(id);
    return id;
  }

  async removeSource(id: number): Promise<void> {
    await this.flush();
    for (const table of ['terms', 'blocks'] as const) await this.#markKeysOf(table, id);
    let hadDefinitions = false;
    for (const table of CONTENT_TABLES) {
      const { numDeletedRows } = await this.db
        .deleteFrom(table)
        .where('source_id', '=', id)
        .executeTakeFirstOrThrow();
      if (table === 'misspellings' && numDeletedRows > 0) this.#lostTrainingData = true;
      if (table === 'hunspell' && numDeletedRows > 0) this.#hasOtherRules = true;
      if (table === 'definitions') hadDefinitions = numDeletedRows > 0;
    }
    const sources = this.db.deleteFrom('sources').where('id', '=', id).returning('built_in');
    if ((await sources.executeTakeFirst())?.built_in) {
      this.#lostTrainingData = true;
      for (const table of ['alternatives', 'edited_alternatives'] as const)
        await this.db.deleteFrom(table).execute();
      if (hadDefinitions)
        await this.db.deleteFrom('models').where('name', '=', MEANING_MODEL).execute();
    }
  }

  /** Takes the model that was made of the built-in senses just added, which saves making it again. */
  async adoptMeaningModel(data: Uint8Array): Promise<void> {
    await insertRows(this.db, 'models', [{ name: MEANING_MODEL, data }]);
    this.#hasNewBuiltInSenses = false;
  }

  /** The same for the alternatives of the built-in words. */
  adoptAlternatives(alternatives?: PreparedTable): void {
    this.#adoptedAlternatives = alternatives;
  }

  async #markKeysOf(table: 'terms' | 'blocks', id: number): Promise<void> {
    const keys = this.db.selectFrom(table).select('key').distinct().where('source_id', '=', id);
    for (const { key } of await keys.limit(MAX_EDITED_TERMS + 1).execute()) this.markEdited(key);
  }

  /** Gives the sources whose totals have moved so far that all their words' frequencies are stale. */
  async #refreshTotals(): Promise<number[]> {
    // Past the limit, the index is built again, totals and all.
    if (this.#recountedSources.size === 0 || this.#editedKeys.size > MAX_EDITED_TERMS) return [];
    const before = await readSources(this.db);
    await refreshTotals(this.db, [...this.#recountedSources]);
    const after = await readSources(this.db);
    return after
      .filter((source, index) => stepOf(source) !== stepOf(before[index]))
      .map(({ id }) => id);
  }

  async #finish(): Promise<void> {
    const { db, settings } = this;
    await this.flush();
    settings.revision++;
    for (const id of await this.#refreshTotals()) await this.#markKeysOf('terms', id);
    await insertRows(
      db,
      'edited_terms',
      Array.from(this.#editedKeys, (key) => ({ key })),
    );
    const { edited } = await db
      .selectFrom('edited_terms')
      .select(({ fn }) => fn.countAll<number>().as('edited'))
      .executeTakeFirstOrThrow();
    const mostEdited = Math.min(MAX_EDITED_TERMS, settings.indexedWords * MAX_EDITED_SHARE);
    const database = { db, name: this.#name };
    const isImport = this.#editedKeys.size > MAX_LATEST_KEYS;
    const adopted = this.#adoptedAlternatives;
    if (this.#isStale || this.#hasOtherRules || adopted || Number(edited) > mostEdited) {
      const alternatives =
        adopted ?? (this.#isStale ? undefined : await readAlternatives(database));
      await rebuildIndex(db, settings);
      if (alternatives) await carryOverAlternatives(database, alternatives);
    } else {
      settings.latestKeys &&= distinct([...settings.latestKeys, ...this.#editedKeys]);
      if ((settings.latestKeys?.length ?? Infinity) > MAX_LATEST_KEYS) {
        await dropEditedAlternatives(db, settings.latestKeys ?? []);
        await indexEditedWords(db, settings);
      }
    }
    settings.derivedVersion = DERIVED_VERSION;
    // After the totals, by which the models read counts.
    if (this.#isStale || this.#lostTrainingData || this.#buffers.has('misspellings'))
      await retrain(db, settings);
    await writeSettings(db, settings);
    if (!this.#hasNewBuiltInSenses) {
      const isIndexed = isImport || settings.indexRevision === settings.revision;
      if (isIndexed && (await hasAlternatives(db))) await recomputeAlternatives(database);
      return;
    }
    await (await import('./train-meanings.js')).saveMeaningModel(db, settings.language);
    await prepareAlternatives(database);
  }
}
