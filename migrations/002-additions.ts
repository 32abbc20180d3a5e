import type { Kysely } from 'kysely';
import { applyAdditions, type Additions } from './additions.js';

/** Over the rows of one sense. A thesaurus grades its headwords and senses; a rule has only boosts. */
const LOOKS_LIKE_RULE = `coalesce(
  max(case when role <> 'head' then null when weight = 1 then 1 else 0 end),
  case when max(part_of_speech) is null or (min(weight) = 1 and max(weight) = 1) then 1 else 0 end)`;

/** Judging a sense anew for each of its rows is quadratic, so longer ones are judged in one scan. */
const LONG_SENSE = 200;

function isRule(stored: (table: string) => string): string {
  const rows = `${stored('synonyms')} as other`;
  const ownRows = `${rows} where other.sense = synonyms.sense`;
  const longRules = `select sense from ${rows}
    where sense in (select sense from ${rows} where position >= ${LONG_SENSE})
    group by sense having ${LOOKS_LIKE_RULE} = 1`;
  return `case
    when source_id in (select id from ${stored('sources')} where built_in = 1) then 0
    when (select max(position) from ${ownRows}) < ${LONG_SENSE}
      then (select ${LOOKS_LIKE_RULE} from ${ownRows})
    when sense in (${longRules}) then 1
    else 0 end`;
}

/** docs/storage.md says what each column holds. */
export const additions: Additions = {
  columns: {
    pronunciations: { parts_of_speech: { type: 'text', default: '' } },
    synonyms: {
      // The default is for a service of format 1 that is still running, whose edits are rules.
      is_rule: { type: 'integer', default: 1, fill: isRule },
      labels: { type: 'integer', default: 0 },
    },
  },
  tables: {
    dialect_spellings: {
      columns: { key: 'key', source_id: 'integer', dialect: 'text', other: 'text' },
      primaryKey: ['key', 'source_id'],
    },
    corpus_words: {
      columns: { key: 'key', source_id: 'integer', term: 'text', count: 'real', documents: 'real' },
      primaryKey: ['key', 'source_id'],
    },
    hunspell: {
      columns: { source_id: 'integer', position: 'integer', part: 'text', text: 'text' },
      primaryKey: ['source_id', 'position'],
    },
  },
};

export function up(db: Kysely<unknown>): Promise<void> {
  return applyAdditions(db, additions);
}
