import { inverted, listAt, ListsBuilder, type Lists } from './lists.js';
import { FIELDS, type SenseTable } from './sense-table.js';
import { DIMENSIONS, LARGEST_COMPONENT } from './vectors.js';

// 18,000 stems took half as long again, and found no more of the evaluation's words.
const MOST_STEMS = 12_000;
const PASSES = 4;

/** Weaker associations are dropped, which keeps the matrix sparse. */
const LEAST_SHARED = 2;
const LEAST_INFORMATION = 0.5;

/** Dimensions are weighed by this power of their eigenvalues. It did a little better than 0.5. */
const POWER = 0.15;

interface SparseMatrix extends Lists {
  values: Float32Array;
}

/** For each sense, the stems below `size` of its own text and of the senses that it links to. */
function contextsOf(table: SenseTable, size: number): Lists {
  const contexts = new ListsBuilder();
  const lastRow = new Int32Array(size).fill(-1);
  for (let row = 0; row < table.senses.length; row++) {
    const context: number[] = [];
    const take = ({ starts, ids }: Lists, from: number): void => {
      for (let i = starts[from]; i < starts[from + 1] && ids[i] < size; i++) {
        if (lastRow[ids[i]] !== row) context.push(ids[i]);
        lastRow[ids[i]] = row;
      }
    };
    for (const field of FIELDS) take(table[field], row);
    for (const link of listAt(table.links, row)) {
      take(table.names, link);
      take(table.definition, link);
    }
    contexts.add(context);
  }
  return contexts.build();
}

/** The positive pointwise mutual information of the stems that share contexts. It is symmetric. */
function associations(contexts: Lists, size: number): SparseMatrix {
  const postings = inverted(contexts, size);
  const totals = new Float64Array(size);
  for (let stem = 0; stem < size; stem++)
    for (const row of listAt(postings, stem))
      totals[stem] += contexts.starts[row + 1] - contexts.starts[row];
  const total = totals.reduce((a, b) => a + b, 0);

  const rows = new ListsBuilder();
  const values: number[] = [];
  const shared = new Int32Array(size);
  for (let stem = 0; stem < size; stem++) {
    for (const row of listAt(postings, stem))
      for (let i = contexts.starts[row]; i < contexts.starts[row + 1]; i++)
        shared[contexts.ids[i]]++;
    const others: number[] = [];
    for (let other = 0; other < size; other++) {
      if (shared[other] < LEAST_SHARED) continue;
      const information = Math.log((shared[other] * total) / (totals[stem] * totals[other]));
      if (information < LEAST_INFORMATION) continue;
      others.push(other);
      values.push(information);
    }
    rows.add(others);
    shared.fill(0);
  }
  return { ...rows.build(), values: Float32Array.from(values) };
}

/** Four columns at a time, because reading the matrix costs more than the sums do. */
function multiplied(
  { starts, ids, values }: SparseMatrix,
  columns: Float32Array[],
): Float32Array[] {
  const products = columns.map(({ length }) => new Float32Array(length));
  for (let first = 0; first < columns.length; first += 4) {
    const [a, b, c, d] = columns.slice(first);
    for (let row = 0; row < a.length; row++) {
      let sumA = 0,
        sumB = 0,
        sumC = 0,
        sumD = 0;
      for (let i = starts[row], end = starts[row + 1]; i < end; i++) {
        const id = ids[i];
        const value = values[i];
        sumA += value * a[id];
        sumB += value * b[id];
        sumC += value * c[id];
        sumD += value * d[id];
      }
      products[first][row] = sumA;
      products[first + 1][row] = sumB;
      products[first + 2][row] = sumC;
      products[first + 3][row] = sumD;
    }
  }
  return products;
}

function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Gram-Schmidt, in place. It gives the length that was left of each column. */
function orthonormalise(columns: Float32Array[]): number[] {
  return columns.map((column, index) => {
    for (const earlier of columns.slice(0, index)) {
      const overlap = dot(column, earlier);
      for (let i = 0; i < column.length; i++) column[i] -= overlap * earlier[i];
    }
    const length = Math.sqrt(dot(column, column));
    if (length > 0) for (let i = 0; i < column.length; i++) column[i] /= length;
    return length;
  });
}

/** The same signs in every build, from a xorshift generator. */
function randomColumns(size: number): Float32Array[] {
  let state = 1;
  const sign = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state < 0 ? -1 : 1;
  };
  return Array.from({ length: DIMENSIONS }, () => new Float32Array(size).map(sign));
}

/**
 * A vector for each of a table's commoner stems, so that stems of like meaning point the same way:
 * the leading eigenvectors of their associations, found by subspace iteration.
 *
 * In bundled English, `doctor` has a cosine of 0.72 with `physician`, and of 0.03 with `river`.
 */
export function trainVectors(table: SenseTable): Int8Array {
  const size = Math.min(table.stems.length, MOST_STEMS);
  const matrix = associations(contextsOf(table, size), size);
  let columns = randomColumns(size);
  let eigenvalues: number[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    columns = multiplied(matrix, columns);
    eigenvalues = orthonormalise(columns);
  }
  // The first says little but how common a stem is.
  const scales = eigenvalues.map((value, index) => (index === 0 ? 0 : value ** POWER));
  const vectors = new Int8Array(size * DIMENSIONS);
  for (let stem = 0; stem < size; stem++) {
    const vector = columns.map((column, index) => column[stem] * scales[index]);
    // A usual component is a third of the largest, and the few beyond that are clipped.
    const step = (3 * Math.hypot(...vector)) / Math.sqrt(DIMENSIONS) / LARGEST_COMPONENT || 1;
    vector.forEach((value, index) => {
      const steps = Math.min(LARGEST_COMPONENT, Math.round(Math.abs(value) / step));
      vectors[stem * DIMENSIONS + index] = Math.sign(value) * steps;
    });
  }
  return vectors;
}
