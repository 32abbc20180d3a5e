import { pick, seeded } from '../../random.js';
import { figure, percent, table } from '../markdown.js';
import { mean, percentile } from '../statistics.js';

const RESAMPLES = 1000;

/** For each collection, the nDCG of each query. */
export type Scores = number[][];

/** The mean over collections of the ratio to the baseline, less 1. */
export function gainOver(baseline: Scores, scores: Scores): number {
  return mean(scores.map((each, at) => mean(each) / mean(baseline[at]))) - 1;
}

/** The gain in per cent, and its 95 % interval from resampling each collection's queries. */
export function gainWithInterval(baseline: Scores, scores: Scores): string {
  const random = seeded('bootstrap');
  const places = scores.map((each) => [...each.keys()]);
  const gains = Array.from({ length: RESAMPLES }, () => {
    const drawn = places.map((all) => all.map(() => pick(all, random)));
    const of = (all: Scores): Scores =>
      all.map((each, at) => drawn[at].map((place) => each[place]));
    return gainOver(of(baseline), of(scores));
  });
  const [low, high] = [0.025, 0.975].map((share) => percent(percentile(gains, share)));
  return `${percent(gainOver(baseline, scores))} (${low} to ${high})`;
}

export function gainTable(names: string[], baseline: Scores, rows: [string, Scores][]): string {
  return table(
    ['nDCG@10', ...names, 'Gain, % (95 % interval)'],
    rows.map(([name, scores]) => [
      name,
      ...scores.map((each) => figure(mean(each), 3)),
      scores === baseline ? '' : gainWithInterval(baseline, scores),
    ]),
  );
}
