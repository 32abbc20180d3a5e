// Fits a conditional logit (a softmax over each choice's own options) by Newton's method.

/** The features that an option has, by number, and their values. */
export interface Option {
  features: number[];
  values: number[];
}

export interface Choice {
  options: Option[];
  chosen: number;
  weight: number;
}

export interface Fit {
  weights: number[];
  /** About how much log likelihood would be lost without each feature, the others fitted again. */
  worths: number[];
}

/** A light pull toward 0, which only matters to a feature that few examples have. */
const RIDGE = 0.1;
/** Leaving out options with less chance than this makes a step several times as quick. */
const NEGLIGIBLE = 1e-4;
const MOST_STEPS = 50;
const SETTLED = 0.01;

export function chancesOf({ options }: Choice, weights: number[]): number[] {
  const points = options.map(({ features, values }) =>
    features.reduce((sum, feature, at) => sum + weights[feature] * values[at], 0),
  );
  const most = Math.max(...points);
  const odds = points.map((each) => Math.exp(each - most));
  const total = odds.reduce((a, b) => a + b);
  return odds.map((each) => each / total);
}

function lossOf(choices: Choice[], weights: number[]): number {
  return choices.reduce(
    (loss, choice) => loss - choice.weight * Math.log(chancesOf(choice, weights)[choice.chosen]),
    weights.reduce((sum, weight) => sum + (RIDGE * weight ** 2) / 2, 0),
  );
}

function slopes(choices: Choice[], weights: number[]): { gradient: number[]; hessian: number[][] } {
  const gradient = weights.map((weight) => RIDGE * weight);
  const hessian = weights.map((_, row) => weights.map((_, column) => (row === column ? RIDGE : 0)));
  for (const choice of choices) {
    const means = weights.map(() => 0);
    chancesOf(choice, weights).forEach((chance, index) => {
      if (chance < NEGLIGIBLE && index !== choice.chosen) return;
      const { features, values } = choice.options[index];
      const error = choice.weight * (chance - Number(index === choice.chosen));
      for (let i = 0; i < features.length; i++) {
        gradient[features[i]] += error * values[i];
        means[features[i]] += chance * values[i];
        const share = choice.weight * chance * values[i];
        for (let j = 0; j < features.length; j++)
          hessian[features[i]][features[j]] += share * values[j];
      }
    });
    const present = [...means.keys()].filter((feature) => means[feature] !== 0);
    for (const row of present) {
      for (const column of present)
        hessian[row][column] -= choice.weight * means[row] * means[column];
    }
  }
  return { gradient, hessian };
}

/** Gauss-Jordan elimination. The matrix is positive definite, so no pivot needs choosing. */
function inverseOf(matrix: number[][]): number[][] {
  const size = matrix.length;
  const rows = matrix.map((row, at) => [...row, ...row.map((_, column) => Number(column === at))]);
  for (let pivot = 0; pivot < size; pivot++) {
    const unit = (rows[pivot] = rows[pivot].map((cell) => cell / rows[pivot][pivot]));
    rows.forEach((row, at) => {
      if (at !== pivot) rows[at] = row.map((cell, column) => cell - row[pivot] * unit[column]);
    });
  }
  return rows.map((row) => row.slice(size));
}

/** Only the weights that `isFree` picks move from `start`. */
export function fit(choices: Choice[], start: number[], isFree: (feature: number) => boolean): Fit {
  let weights = start;
  let loss = lossOf(choices, weights);
  for (let steps = 1; ; steps++) {
    const { gradient, hessian } = slopes(choices, weights);
    const inverse = inverseOf(
      hessian.map((cells, row) =>
        cells.map((cell, column) =>
          isFree(row) && isFree(column) ? cell : Number(row === column),
        ),
      ),
    );
    const step = inverse.map((cells, row) =>
      isFree(row) ? cells.reduce((sum, cell, at) => sum + cell * gradient[at], 0) : 0,
    );
    const before = loss;
    for (let size = 1; size > 1e-6 && loss === before; size /= 2) {
      const tried = weights.map((weight, at) => weight - size * step[at]);
      const triedLoss = lossOf(choices, tried);
      if (triedLoss < loss) [weights, loss] = [tried, triedLoss];
    }
    if (before - loss < SETTLED || steps === MOST_STEPS)
      return { weights, worths: weights.map((weight, at) => weight ** 2 / inverse[at][at] / 2) };
  }
}
