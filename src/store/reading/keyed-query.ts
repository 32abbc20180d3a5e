import type { Compilable, CompiledQuery } from 'kysely';
import { rowsAsArrays } from '../connecting/driver.js';
import type { Db } from '../schema.js';

/** Longer lists of keys are padded to a multiple of this, so that few statements serve them all. */
const PADDING_STEP = 16;

/**
 * A query that is compiled once for each database and number of keys, since building one costs
 * more than running it. Its only parameters must be the keys, whole, once or several times, and its
 * columns must have distinct names. Each row is an array of the selected values.
 */
export function keyedQuery<Key, Row extends unknown[]>(
  build: (db: Db, keys: Key[]) => Compilable,
): (db: Db, keys: Key[]) => Promise<Row[]> {
  const compiled = new WeakMap<Db, CompiledQuery[]>();
  return async (db, keys) => {
    if (keys.length === 0) return [];
    const size =
      keys.length < PADDING_STEP
        ? keys.length
        : Math.ceil(keys.length / PADDING_STEP) * PADDING_STEP;
    const padded = keys.concat(new Array<Key>(size - keys.length).fill(keys[0]));
    let bySize = compiled.get(db);
    if (!bySize) compiled.set(db, (bySize = []));
    const query = (bySize[size] ??= build(db, padded).compile());
    let parameters = padded;
    while (parameters.length < query.parameters.length) parameters = parameters.concat(padded);
    return (await rowsAsArrays(db, query, parameters)) as Row[];
  };
}
