import { chunksOf, groupBy } from '../../common/collections.js';
import { finish } from '../../common/steps.js';
import { KEYS_PER_QUERY } from '../connecting/connection.js';
import { sqlOf } from '../connecting/sql.js';
import type { Schema } from '../schema.js';
import {
  readDictionaries,
  readWordRules,
  type StoredDictionary,
} from '../content/hunspell-dictionaries.js';
import type { Change } from './change.js';

type MemberRow = Schema['synonyms'];

export interface HeldSense {
  sense: number;
  definition?: string;
  members: MemberRow[];
}

/** Takes rows out of one source, and leaves every other source as it is. */
export class Removals {
  readonly #change: Change;
  readonly #sourceId: number;
  #dictionaries?: StoredDictionary[];

  constructor(change: Change, sourceId: number) {
    this.#change = change;
    this.#sourceId = sourceId;
  }

  /** The source's senses that hold a key. */
  async sensesOf(key: string): Promise<HeldSense[]> {
    const { db } = this.#change;
    await this.#change.flush();
    const senses = db
      .selectFrom('synonyms')
      .select('sense')
      .where('key', '=', key)
      .where('source_id', '=', this.#sourceId);
    const members = await db
      .selectFrom('synonyms')
      .selectAll()
      .where('sense', 'in', senses)
      .orderBy('sense')
      .orderBy('position')
      .execute();
    const glosses = await db
      .selectFrom('definitions')
      .select(['sense', 'definition'])
      .where('sense', 'in', senses)
      .execute();
    const definitions = new Map(glosses.map(({ sense, definition }) => [sense, definition]));
    return Array.from(
      groupBy(members, (member) => member.sense),
      ([sense, own]) => ({ sense, definition: definitions.get(sense), members: own }),
    );
  }

  /** All that the source says of a word. */
  async word(key: string): Promise<boolean> {
    const { db } = this.#change;
    const senses = await this.sensesOf(key);
    for (const sense of senses) await this.#leave(sense, key);
    const own = ['source_id', '=', this.#sourceId] as const;
    const terms = await db
      .deleteFrom('terms')
      .where('key', '=', key)
      .where(...own)
      .returning('count')
      .execute();
    if (terms.some(({ count }) => count > 0)) this.#change.recount(this.#sourceId);
    const results = [
      await db
        .deleteFrom('pronunciations')
        .where('key', '=', key)
        .where(...own)
        .executeTakeFirstOrThrow(),
      await db
        .deleteFrom('forms')
        .where((row) => row.or([row('key', '=', key), row('lemma_key', '=', key)]))
        .where(...own)
        .executeTakeFirstOrThrow(),
    ];
    const wasRuledIn = await this.#exceptFromRules(key);
    const found =
      wasRuledIn ||
      senses.length + terms.length > 0 ||
      results.some(({ numDeletedRows }) => numDeletedRows > 0);
    if (found) this.#change.markEdited(key);
    return found;
  }

  /** The sense's synonyms stay. */
  async definition(key: string, definition: string): Promise<boolean> {
    const senses = (await this.sensesOf(key)).filter((sense) => sense.definition === definition);
    for (const batch of chunksOf(
      senses.map(({ sense }) => sense),
      KEYS_PER_QUERY,
    )) {
      await this.#change.db.deleteFrom('definitions').where('sense', 'in', batch).execute();
    }
    for (const sense of senses) if (sense.members.length === 1) await this.#drop(sense);
    return senses.length > 0;
  }

  /** Stops two words being synonyms. Each keeps its definition and its other synonyms. */
  async synonymPair(key: string, otherKey: string): Promise<boolean> {
    const change = this.#change;
    const senses = (await this.sensesOf(key)).filter(
      ({ members }) => key !== otherKey && members.some((member) => member.key === otherKey),
    );
    for (const sense of senses) {
      const gloss = await change.db
        .selectFrom('definitions')
        .selectAll()
        .where('sense', '=', sense.sense)
        .executeTakeFirst();
      const copy = (members: MemberRow[]): number => {
        const id = change.newSenses(1);
        for (const member of members) change.add('synonyms', { ...member, sense: id });
        return id;
      };
      const rest = sense.members.filter((member) => member.key !== key);
      if (rest.length > 1) copy(rest);
      if (gloss)
        change.add('definitions', {
          ...gloss,
          sense: copy(rest.filter((member) => member.key === otherKey)),
        });
      await this.#leave(sense, otherKey);
    }
    return senses.length > 0;
  }

  async block(key: string, synonymKey: string): Promise<boolean> {
    const { numDeletedRows } = await this.#change.db
      .deleteFrom('blocks')
      .where('source_id', '=', this.#sourceId)
      .where((row) =>
        row.or([
          row.and({ key, synonym_key: synonymKey }),
          row.and({ key: synonymKey, synonym_key: key }),
        ]),
      )
      .executeTakeFirstOrThrow();
    if (numDeletedRows > 0) this.#change.markEdited(key);
    return numDeletedRows > 0;
  }

  /** A Hunspell dictionary would go on accepting the word. */
  async #exceptFromRules(key: string): Promise<boolean> {
    const { db, settings } = this.#change;
    const source_id = this.#sourceId;
    const last = await db
      .selectFrom('hunspell')
      .select('position')
      .where('source_id', '=', source_id)
      .orderBy('position', 'desc')
      .limit(1)
      .executeTakeFirst();
    if (!last) return false;
    this.#dictionaries ??= await finish(readDictionaries(sqlOf(db), settings.language));
    const own = this.#dictionaries.filter(({ sourceId }) => sourceId === source_id);
    if (!(await finish(readWordRules(sqlOf(db), own)))?.lookUp(key)) return false;
    const position = last.position + 1;
    this.#change.add('hunspell', { source_id, position, part: 'removed', text: key });
    return true;
  }

  /** A sense goes too if nothing is left of it. */
  async #leave(sense: HeldSense, key: string): Promise<void> {
    const left = sense.members.filter((member) => member.key !== key).length;
    if (left < (sense.definition === undefined ? 2 : 1)) return this.#drop(sense);
    await this.#change.db
      .deleteFrom('synonyms')
      .where('sense', '=', sense.sense)
      .where('key', '=', key)
      .execute();
  }

  async #drop({ sense }: HeldSense): Promise<void> {
    for (const table of ['synonyms', 'definitions', 'relations'] as const) {
      await this.#change.db.deleteFrom(table).where('sense', '=', sense).execute();
    }
  }
}
