import { mean, shareOf } from '../statistics.js';
import type { Pair } from './pairs.js';

export function sameWord(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The share of pairs whose intended word, ignoring case, is among the first `depth` answers. */
export function shareFound(pairs: Pair[], answers: string[][], depth: number): number {
  return shareOf(pairs, ({ intended }, at) =>
    answers[at].slice(0, depth).some((answer) => sameWord(answer, intended)),
  );
}

/** Tells whether a pair is one of these, ignoring case. Both of its words must match. */
export function isAmong(pairs: Pair[]): (pair: Pair) => boolean {
  const keyOf = ({ misspelling, intended }: Pair): string =>
    `${misspelling}\t${intended}`.toLowerCase();
  const keys = new Set(pairs.map(keyOf));
  return (pair) => keys.has(keyOf(pair));
}

/** The share of words for which two correctors give the same first answer, or both give none. */
export function shareAgreeing(answers: string[][], others: string[][]): number {
  return shareOf(answers, ([first], at) => first === others[at][0]);
}

export interface Guess {
  score: number;
  right: boolean;
}

export interface Bucket {
  from: number;
  to: number;
  size: number;
  meanScore: number;
  shareRight: number;
}

const EDGES = [0, 0.3, 0.5, 0.7, 0.8, 0.9, 0.97, 1];

/** Scores are calibrated if `meanScore` and `shareRight` agree in every bucket. */
export function calibration(guesses: Guess[], edges = EDGES): Bucket[] {
  return edges.slice(1).map((to, at) => {
    const from = edges[at];
    const inside = guesses.filter(({ score }) => score >= from && (score < to || to === 1));
    return {
      from,
      to,
      size: inside.length,
      meanScore: mean(inside.map(({ score }) => score)),
      shareRight: shareOf(inside, ({ right }) => right),
    };
  });
}
