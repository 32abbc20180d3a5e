import { distinct } from '../../common/collections.js';
import type { Db } from '../schema.js';

/** Gives a stored definition those of the examples that it lacks. */
export async function addExamples(db: Db, sense: number, examples: string[]): Promise<void> {
  if (examples.length === 0) return;
  const held = await db
    .selectFrom('definitions')
    .select('examples')
    .where('sense', '=', sense)
    .executeTakeFirst();
  const lines = distinct([...(held?.examples?.split('\n') ?? []), ...examples]);
  await db
    .updateTable('definitions')
    .set({ examples: lines.join('\n') })
    .where('sense', '=', sense)
    .execute();
}
