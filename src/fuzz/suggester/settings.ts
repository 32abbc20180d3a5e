import { checkFlag, checkOptions, invalidArgument } from '../../common/arguments.js';

/** How much each part of a suggestion's score counts. */
export interface SuggesterWeights {
  /** The weight of terms that are near the start of the query and of the entry. */
  proximity: number;
  /** The weight of terms that follow each other in both. */
  sequence: number;
  /** The weight of terms that few entries have. */
  idf: number;
}

/** Options of `new Suggester`. */
export interface SuggesterOptions {
  /** Tell upper case from lower case. The default is false. */
  caseSensitive?: boolean;
  /** Set this to false to count only ASCII characters as letters and digits. */
  unicode?: boolean;
  /** How much each part of the score counts. The default for each is 1. */
  weights?: Partial<SuggesterWeights>;
}

/** The options of a `Suggester`, with their defaults filled in. */
export interface SuggesterSettings {
  /** Whether upper case differs from lower case. */
  caseSensitive: boolean;
  /** Whether letters and digits outside ASCII count as such. */
  unicode: boolean;
  /** How much each part of the score counts. */
  weights: SuggesterWeights;
}

const MAX_WEIGHT = 1e9;

function checkWeight(name: string, weight: unknown = 1): number {
  if (typeof weight === 'number' && weight >= 0 && weight <= MAX_WEIGHT) return weight;
  throw invalidArgument(`weights.${name}`, `a number from 0 to ${MAX_WEIGHT}`, weight);
}

export function settingsOf(options?: SuggesterOptions): SuggesterSettings {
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
