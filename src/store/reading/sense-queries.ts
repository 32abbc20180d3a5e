import { finish, whenFetched } from '../../common/steps.js';
import type { Gloss } from '../../dictionary/dictionary-index.js';
import type { Form } from '../../repository/indexes.js';
import { membershipOf, type Membership } from '../../repository/memberships.js';
import type { FormKind, PartOfSpeech, Role, StoredRelation } from '../../repository/types.js';
import { unpackLabels } from '../../repository/usage-labels.js';
import type { Fold } from '../../text/fold.js';
import type { Derivation, SenseLink } from '../../thesaurus/thesaurus-index.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import { RowCache, type KeyedQuery } from './row-cache.js';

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

export function membershipsBy<Column extends 'key' | 'sense'>(
  column: Column,
  builtInSources: ReadonlySet<number>,
): KeyedQuery<Membership[Column], MembershipRow, Membership> {
  const rowOf = (row: MembershipRow): Membership =>
    membershipOf({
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
    });
  return {
    sql: `select key, term, sense, part_of_speech, role, position, weight, count, offensive,
      source_id, is_rule, labels from synonyms where ${column} in ?`,
    rowsOf: (rows) => rows.map(rowOf).sort((a, b) => a.sense - b.sense || a.position - b.position),
    keysOf: (membership) => [membership[column]],
  };
}

export async function queryOwnRuleKeys(sql: Sql): Promise<string[]> {
  const query = `select key from synonyms
    where is_rule = 1 and source_id in (select id from sources where built_in = 0)`;
  const rows = await finish(rowsOf<{ key: string }>(sql, query));
  return rows.map(({ key }) => key);
}

export const FORMS: KeyedQuery<
  string,
  [string, string, string, string, FormKind, PartOfSpeech | ''],
  Form
> = {
  sql: `select key, term, lemma_key, lemma, kind, part_of_speech from forms
    where key in ? or lemma_key in ? order by key, lemma_key, part_of_speech, kind, source_id`,
  rowsOf: (rows) =>
    rows.map(([key, term, lemmaKey, lemma, kind, partOfSpeech]) => ({
      key,
      term,
      lemmaKey,
      lemma,
      kind,
      partOfSpeech: partOfSpeech || null,
    })),
  keysOf: ({ key, lemmaKey }) => (key === lemmaKey ? [key] : [key, lemmaKey]),
};

export function derivations(
  fold: Fold,
): KeyedQuery<
  number,
  [number, string, number, string, PartOfSpeech | null, number | null],
  Derivation
> {
  return {
    sql: `select link.sense, link.key, link.target_sense, coalesce(member.term, link.target) as term,
        member.part_of_speech, member.weight
      from relations as link left join synonyms as member on member.sense = link.target_sense
        and (member.term = link.target or (link.target = '' and member.role <> 'target'))
      where link.sense in ? and link.relation = 'derived'
      order by link.sense, link.key, link.target_sense, link.target, member.position`,
    rowsOf: (rows) =>
      rows.flatMap(([from, fromKey, sense, term, partOfSpeech, weight]) =>
        term === ''
          ? []
          : { from, fromKey, sense, key: fold(term), term, partOfSpeech, weight: weight ?? 1 },
      ),
    keysOf: ({ from }) => [from],
  };
}

export const GLOSSES: KeyedQuery<number, [number, string, string | null], Gloss> = {
  sql: 'select sense, definition, examples from definitions where sense in ?',
  rowsOf: (rows) =>
    rows.map(([sense, definition, examples]) => ({
      sense,
      definition,
      examples: examples?.split('\n') ?? [],
    })),
  keysOf: ({ sense }) => [sense],
};

export async function queryGlosses(sql: Sql, senses: number[]): Promise<readonly Gloss[]> {
  const glosses = new RowCache(sql, GLOSSES);
  return whenFetched(() => glosses.get(senses));
}

export function links(
  fold: Fold,
): KeyedQuery<number, [number, StoredRelation, string, number, string], SenseLink> {
  return {
    sql: `select sense, relation, key, target_sense, target from relations where sense in ?
      order by sense, relation, key, target_sense, target`,
    rowsOf: (rows) =>
      rows.map(([sense, relation, key, targetSense, target]) => ({
        sense,
        relation,
        key,
        targetSense,
        target,
        targetKey: fold(target),
      })),
    keysOf: ({ sense }) => [sense],
  };
}
