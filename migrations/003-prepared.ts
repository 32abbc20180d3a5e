import type { Kysely } from 'kysely';
import { applyAdditions, type Additions } from './additions.js';

/** docs/storage.md says what each column holds. */
export const additions: Additions = {
  columns: {
    segments: { total_frequency: { type: 'real?' }, least_cost: { type: 'integer?' } },
  },
  tables: {
    alternatives: {
      columns: { block: 'integer', data: 'bytes' },
      primaryKey: ['block'],
      wide: true,
    },
    edited_alternatives: {
      columns: { key: 'key', in_query: 'text', in_document: 'text', inputs: 'text' },
      primaryKey: ['key'],
      wide: true,
    },
  },
};

export function up(db: Kysely<unknown>): Promise<void> {
  return applyAdditions(db, additions);
}
