/** A number for each of some rows, in the order of their rowids. */
export interface Postings {
  rowids: Float64Array;
  values: Float64Array;
}

export const NO_POSTINGS: Postings = { rowids: new Float64Array(), values: new Float64Array() };

export function mapped({ rowids, values }: Postings, change: (value: number) => number): Postings {
  const changed = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) changed[at] = change(values[at]);
  return { rowids, values: changed };
}

export function filled({ rowids }: Postings, value: number): Postings {
  return { rowids, values: new Float64Array(rowids.length).fill(value) };
}

/** What a row gets that is in several lists. */
type Combination = 'sum' | 'max';

function merged(a: Postings, b: Postings, combination: Combination): Postings {
  const rowids = new Float64Array(a.rowids.length + b.rowids.length);
  const values = new Float64Array(rowids.length);
  const [lefts, rights] = [a.rowids.length, b.rowids.length];
  let size = 0;
  for (let i = 0, j = 0; i < lefts || j < rights; size++) {
    const left = i < lefts ? a.rowids[i] : Infinity;
    const right = j < rights ? b.rowids[j] : Infinity;
    const first = left <= right ? a.values[i++] : 0;
    const second = right <= left ? b.values[j++] : 0;
    rowids[size] = left < right ? left : right;
    values[size] = combination === 'sum' ? first + second : Math.max(first, second);
  }
  return { rowids: rowids.subarray(0, size), values: values.subarray(0, size) };
}

/** The rows of any of the lists. Merging by halves keeps a long query from being quadratic. */
export function union(all: Postings[], combination: Combination): Postings {
  const lists = all.filter(({ rowids }) => rowids.length > 0);
  if (lists.length <= 1) return lists[0] ?? NO_POSTINGS;
  const half = lists.length >> 1;
  return merged(
    union(lists.slice(0, half), combination),
    union(lists.slice(half), combination),
    combination,
  );
}

export function valueAt({ rowids, values }: Postings, rowid: number): number | undefined {
  let [low, high] = [0, rowids.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rowids[middle] < rowid) low = middle + 1;
    else high = middle;
  }
  return rowids[low] === rowid ? values[low] : undefined;
}

/** The rows that are in every one of the lists. */
export function sharedRowids(all: Postings[]): Float64Array {
  const [shortest = NO_POSTINGS, ...rest] = all.toSorted(
    (a, b) => a.rowids.length - b.rowids.length,
  );
  return shortest.rowids.filter((rowid) =>
    rest.every((list) => valueAt(list, rowid) !== undefined),
  );
}

/** The part of a list for some of its rows. */
export function within(postings: Postings, rowids: Float64Array): Postings {
  return { rowids, values: rowids.map((rowid) => valueAt(postings, rowid)!) };
}

/** The rows by falling value, then by rowid. A heap sorts only as far as they are read. */
export function* bestFirst({ rowids, values }: Postings): Generator<[number, number]> {
  const heap = new Uint32Array(rowids.length);
  for (let at = 0; at < heap.length; at++) heap[at] = at;
  const isBefore = (a: number, b: number): boolean =>
    values[a] > values[b] || (values[a] === values[b] && a < b);
  const sink = (from: number, size: number): void => {
    const item = heap[from];
    let at = from;
    for (let child = 2 * at + 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], item)) break;
      heap[at] = heap[child];
    }
    heap[at] = item;
  };
  for (let at = (heap.length >> 1) - 1; at >= 0; at--) sink(at, heap.length);
  for (let size = heap.length; size > 0; size--) {
    yield [rowids[heap[0]], values[heap[0]]];
    heap[0] = heap[size - 1];
    sink(0, size - 1);
  }
}
