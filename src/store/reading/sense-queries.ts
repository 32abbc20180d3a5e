import { sql } from 'kysely';
import type { Gloss } from '../../dictionary/dictionary-index.js';
import type { Form, Membership } from '../../repository/indexes.js';
import type { FormKind, PartOfSpeech, Role } from '../../repository/types.js';
import { unpackLabels } from '../../repository/usage-labels.js';
import type { Fold } from '../../text/fold.js';
import type { Derivation, SenseLink } from '../../thesaurus/thesaurus-index.js';
import type { Db } from '../schema.js';
import { keyedQuery } from './keyed-query.js';

type MembershipRow = [
  key: string,
  term: string,
  sense: number,
  partOfSpeech: PartOfSpeech | null,
  role: Role,
  position: number,
  weight: number,
  count: number,
  offensive: number,
  source: number,
  isRule: number,
  labels: number,
];

function membershipsBy(
  column: 'key' | 'sense',
): (db: Db, keys: (string | number)[]) => Promise<MembershipRow[]> {
  return keyedQuery<string | number, MembershipRow>((db, values) =>
    db
      .selectFrom('synonyms')
      .select(['key', 'term', 'sense', 'part_of_speech', 'role', 'position'])
      .select(['weight', 'count', 'offensive', 'source_id', 'is_rule', 'labels'])
      .where(column, 'in', values as string[] | number[]),
  );
}

const MEMBERSHIPS = { key: membershipsBy('key'), sense: membershipsBy('sense') };

export async function queryMemberships(
  db: Db,
  column: 'key' | 'sense',
  values: string[] | number[],
  builtInSources: ReadonlySet<number>,
): Promise<Membership[]> {
  return (await MEMBERSHIPS[column](db, values))
    .map((row): Membership => ({
      key: row[0],
      term: row[1],
      sense: row[2],
      partOfSpeech: row[3],
      role: row[4],
      position: row[5],
      weight: row[6],
      count: row[7],
      offensive: row[8] === 1,
      labels: unpackLabels(row[11], row[8] === 1),
      builtIn: builtInSources.has(row[9]),
      isRule: row[10] === 1,
    }))
    .sort((a, b) => a.sense - b.sense || a.position - b.position);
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

type FormRow = [
  key: string,
  term: string,
  lemmaKey: string,
  lemma: string,
  kind: FormKind,
  partOfSpeech: PartOfSpeech | '',
];

const FORMS = keyedQuery<string, FormRow>((db, keys) =>
  db
    .selectFrom('forms')
    .select(['key', 'term', 'lemma_key', 'lemma', 'kind', 'part_of_speech'])
    .where((where) => where.or([where('key', 'in', keys), where('lemma_key', 'in', keys)]))
    .orderBy('key')
    .orderBy('lemma_key')
    .orderBy('part_of_speech')
    .orderBy('kind')
    .orderBy('source_id'),
);

export async function queryForms(db: Db, keys: string[]): Promise<Form[]> {
  return (await FORMS(db, keys)).map((row) => ({
    key: row[0],
    term: row[1],
    lemmaKey: row[2],
    lemma: row[3],
    kind: row[4],
    partOfSpeech: row[5] || null,
  }));
}

type DerivationRow = [
  from: number,
  fromKey: string,
  sense: number,
  term: string,
  partOfSpeech: PartOfSpeech | null,
  weight: number | null,
];

const DERIVATIONS = keyedQuery<number, DerivationRow>((db, senses) =>
  db
    .selectFrom('relations as link')
    .leftJoin('synonyms as member', (join) =>
      join
        .onRef('member.sense', '=', 'link.target_sense')
        .on(
          sql<boolean>`(member.term = link.target or (link.target = '' and member.role <> 'target'))`,
        ),
    )
    .select(['link.sense', 'link.key', 'link.target_sense'])
    .select(sql`coalesce(member.term, link.target)`.as('term'))
    .select(['member.part_of_speech', 'member.weight'])
    .where('link.sense', 'in', senses)
    .where('link.relation', '=', sql.lit('derived'))
    .orderBy('link.sense')
    .orderBy('link.key')
    .orderBy('link.target_sense')
    .orderBy('link.target')
    .orderBy('member.position'),
);

export async function queryDerivations(
  db: Db,
  senses: number[],
  fold: Fold,
): Promise<Derivation[]> {
  return (await DERIVATIONS(db, senses))
    .filter((row) => row[3] !== '')
    .map((row) => ({
      from: row[0],
      fromKey: row[1],
      sense: row[2],
      key: fold(row[3]),
      term: row[3],
      partOfSpeech: row[4],
      weight: row[5] ?? 1,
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

export async function queryLinks(db: Db, senses: number[], fold: Fold): Promise<SenseLink[]> {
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
