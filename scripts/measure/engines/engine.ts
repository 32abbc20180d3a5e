import type { Operator } from '../../../src/engines/index.js';
import type { ExpandedQuery } from '../../../src/index.js';

/** For each named way to search, the places of the documents that each query found, best first. */
export type Runs = Record<string, number[][]>;

export interface Trial {
  documents: string[];
  texts: string[];
  /** The texts expanded, by the words that end the name of a run. */
  expansions: Record<string, ExpandedQuery[]>;
  operator: Operator;
  limit: number;
}

/** A run whose name begins with "plain" is the engine without us. */
export type Engine = (trial: Trial) => Runs | Promise<Runs>;
