import type { Migration } from 'kysely';
import * as initial from './001-initial.js';
import * as additions from './002-additions.js';
import * as prepared from './003-prepared.js';
import type { Additions } from './additions.js';

export type Migrations = Record<string, Migration & { additions?: Additions }>;

/**
 * Listed in code, so that they survive bundling. Once released, a migration never changes, so none
 * imports from `src/`.
 */
export const MIGRATIONS: Migrations = {
  '001-initial': initial,
  '002-additions': additions,
  '003-prepared': prepared,
};
