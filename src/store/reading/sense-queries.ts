import type { Gloss } from '../../dictionary/dictionary-index.js';
import type { Form, Membership } from '../../indexes.js';
import type { Fold } from '../../text/fold.js';
import type { Link } from '../../thesaurus/thesaurus-index.js';
import type { Db } from '../schema.js';

export async function queryMemberships(
  db: Db,
  column: 'key' | 'sense',
  values: string[] | number[],
  builtInSources: ReadonlySet<number>,
): Promise<Membership[]> {
  const rows = await db
    .selectFrom('synonyms')
    .selectAll()
    .where(column, 'in', values)
    .orderBy('sense')
    .orderBy('position')
    .execute();
  return rows.map((row) => ({
    key: row.key,
    term: row.term,
    sense: row.sense,
    partOfSpeech: row.part_of_speech,
    role: row.role,
    position: row.position,
    weight: row.weight,
    count: row.count,
    offensive: row.offensive === 1,
    builtIn: builtInSources.has(row.source_id),
    isRule: row.is_rule === 1,
  }));
}

export async function queryOwnRuleKeys(db: Db): Promise<string[]> {
  const rows = await db
    .selectFrom('synonyms')
    .select('key')
    .where('is_rule', '=', 1)
    .where('source_id', 'in', db.selectFrom('sources').select('id').where('built_in', '=', 0))
    .execute();
  return rows.map(({ key }) => key);
}

export async function queryForms(db: Db, keys: string[]): Promise<Form[]> {
  const rows = await db
    .selectFrom('forms')
    .selectAll()
    .where((where) => where.or([where('key', 'in', keys), where('lemma_key', 'in', keys)]))
    .orderBy('key')
    .orderBy('lemma_key')
    .orderBy('part_of_speech')
    .orderBy('kind')
    .orderBy('source_id')
    .execute();
  return rows.map((row) => ({
    key: row.key,
    term: row.term,
    lemmaKey: row.lemma_key,
    lemma: row.lemma,
    kind: row.kind,
    partOfSpeech: row.part_of_speech || null,
  }));
}

export async function queryGlosses(db: Db, senses: number[]): Promise<Gloss[]> {
  const rows = await db
    .selectFrom('definitions')
    .selectAll()
    .where('sense', 'in', senses)
    .execute();
  return rows.map(({ sense, definition, examples }) => ({
    sense,
    definition,
    examples: examples?.split('\n') ?? [],
  }));
}

export async function queryLinks(db: Db, senses: number[], fold: Fold): Promise<Link[]> {
  const rows = await db
    .selectFrom('relations')
    .selectAll()
    .where('sense', 'in', senses)
    .orderBy('sense')
    .orderBy('relation')
    .orderBy('key')
    .orderBy('target_sense')
    .orderBy('target')
    .execute();
  return rows.map(({ sense, relation, key, target_sense, target }) => ({
    sense,
    relation,
    key,
    targetSense: target_sense,
    target,
    targetKey: fold(target),
  }));
}

export function queryPronunciations(
  db: Db,
  keys: string[],
): Promise<{ key: string; pronunciation: string }[]> {
  return db
    .selectFrom('pronunciations')
    .select(['key', 'pronunciation'])
    .where('key', 'in', keys)
    .orderBy('source_id')
    .orderBy('position')
    .execute();
}
