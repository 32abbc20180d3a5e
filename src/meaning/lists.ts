/** Many short lists of ids in two flat arrays: list `i` is `ids` from `starts[i]` to `starts[i + 1]`. */
export interface Lists {
  starts: Int32Array;
  ids: Int32Array;
}

export class ListsBuilder {
  readonly #starts = [0];
  readonly #ids: number[] = [];

  add(ids: Iterable<number>): void {
    for (const id of ids) this.#ids.push(id);
    this.#starts.push(this.#ids.length);
  }

  build(): Lists {
    return { starts: Int32Array.from(this.#starts), ids: Int32Array.from(this.#ids) };
  }
}

export function listAt({ starts, ids }: Lists, list: number): Int32Array {
  return ids.subarray(starts[list], starts[list + 1]);
}

/**
 * For each id below `size`, the lists that hold it, in order.
 *
 * The lists [0, 2] and [2] give [0], [] and [0, 1].
 */
export function inverted({ starts, ids }: Lists, size: number): Lists {
  const ends = new Int32Array(size + 1);
  for (let i = 0; i < ids.length; i++) ends[ids[i] + 1]++;
  for (let id = 0; id < size; id++) ends[id + 1] += ends[id];
  const result = { starts: ends.slice(), ids: new Int32Array(ids.length) };
  for (let list = 0; list + 1 < starts.length; list++)
    for (let i = starts[list]; i < starts[list + 1]; i++) result.ids[ends[ids[i]]++] = list;
  return result;
}
