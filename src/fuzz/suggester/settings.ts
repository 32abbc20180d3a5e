import { checkFlag, checkOptions, invalidArgument } from '../../common/arguments.js';

/** What each part of the score counts for. */
export interface Weights {
  /** Terms near the start of the query and of the entry. */
  proximity: number;
  /** Terms that follow each other in both. */
  sequence: number;
  /** Terms that few entries have. */
  idf: number;
}

export interface SuggesterOptions {
  /** False unless given. */
  caseSensitive?: boolean;
  /** False makes the mapping know ASCII letters and digits only. */
  unicode?: boolean;
  /** Each is 1 unless given. */
  weights?: Partial<Weights>;
}

export interface Settings {
  caseSensitive: boolean;
  unicode: boolean;
  weights: Weights;
}

const MAX_WEIGHT = 1e9;

function checkWeight(name: string, weight: unknown = 1): number {
  if (typeof weight === 'number' && weight >= 0 && weight <= MAX_WEIGHT) return weight;
  throw invalidArgument(`weights.${name}`, `a number from 0 to ${MAX_WEIGHT}`, weight);
}

export function settingsOf(options?: SuggesterOptions): Settings {
  const { caseSensitive, unicode = true, weights = {} } = checkOptions(options);
  if (typeof weights !== 'object' || weights === null || Array.isArray(weights))
    throw invalidArgument('weights', 'an object', weights);
  return {
    caseSensitive: checkFlag('caseSensitive', caseSensitive),
    unicode: checkFlag('unicode', unicode),
    weights: {
      proximity: checkWeight('proximity', weights.proximity),
      sequence: checkWeight('sequence', weights.sequence),
      idf: checkWeight('idf', weights.idf),
    },
  };
}
