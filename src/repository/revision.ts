import type { IndexAccess } from './indexes.js';

/** An index lasts as long as its vocabulary is unchanged, and each new one gets a higher number. */
const numbers = new WeakMap<object, number>();
let latest = 0;

async function numberOf(index: object): Promise<number> {
  if (!numbers.has(index)) numbers.set(index, ++latest);
  return numbers.get(index)!;
}

/** A number that changes when any of the vocabularies does. */
export async function revisionOf(accesses: Iterable<IndexAccess<object>>): Promise<number> {
  let revision = 0;
  for (const access of accesses) revision = Math.max(revision, await access.read(numberOf));
  return revision;
}
