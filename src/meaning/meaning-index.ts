import type { Membership } from '../repository/memberships.js';
import type { SearchableTable } from './searchable-table.js';
import type { Stems } from './stems.js';
import type { StemVectors } from './vectors.js';

/** All the defined senses of a vocabulary, ready to be searched. */
export interface Meanings {
  stems: Stems;
  /** There are none without bundled English. */
  vectors: StemVectors;
  tables: SearchableTable[];
  /** Read at each search, so that a block or an edit needs no new table. */
  membersOf(senses: readonly number[]): readonly Membership[];
}
