import {
  checkChoice,
  checkFlag,
  checkFraction,
  checkInteger,
  checkLimit,
  checkOptions,
  checkStrings,
} from '../common/arguments.js';
import type { PreparedList } from '../overlay/vocabulary-index.js';
import { EXPANSION_KINDS, type ExpansionKind } from './expansion.js';

/** A document that a first search found. */
export interface Hit {
  /** The document's text. */
  text: string;
  /** The engine's score for it. Higher is better. */
  score: number;
}

/** The kinds of alternative whose score can be set. */
export type WeightedKind = Exclude<ExpansionKind, 'exact'>;

/** Options of `expandTerm`, `expandQuery` and `expandDocument`. */
export interface ExpansionOptions {
  /** The most alternatives for one term. The default is 24, or 12 in a document. */
  limit?: number;
  /** The kinds to give. What was typed is always given. */
  kinds?: readonly ExpansionKind[];
  /** The highest score of each kind, from 0 to 1. A weight of 0 leaves the kind out. */
  weights?: Partial<Record<WeightedKind, number>>;
  /** The most built-in synonyms for one term. The default is 3. Your own are always given. */
  synonyms?: number;
  /**
   * Set this to false to ignore the corpus. Alternatives that it lacks are then given too, and it
   * changes no score.
   */
  useCorpus?: boolean;
}

/** Options of `expandQuery`. */
export interface QueryExpansionOptions extends ExpansionOptions {
  /**
   * Read `"a phrase"`, `-word` and `prefix*` as search syntax. By default, those signs are text.
   */
  syntax?: boolean;
  /** The hits of a first search, best first. The terms that they share are given as `related`. */
  feedback?: readonly Hit[];
}

export interface ExpansionSettings {
  /** The same for equal settings. */
  name: string;
  limit: number;
  weights: Record<WeightedKind, number>;
  synonyms: number;
  useCorpus: boolean;
  /** Built-in alternatives that are less sure than this are left out. */
  leastStrength: number;
}

export const MAX_SYNONYMS = 20;

const WEIGHTS = { correction: 0.95, variant: 0.95, inflection: 0.9, derivation: 0.5, synonym: 0.6 };
const WEIGHTED_KINDS = Object.keys(WEIGHTS) as WeightedKind[];

const OPTION_NAMES = ['limit', 'kinds', 'weights', 'synonyms', 'useCorpus'] as const;

export const FOR_QUERIES: ExpansionSettings = {
  name: 'queries',
  limit: 24,
  weights: WEIGHTS,
  synonyms: 3,
  useCorpus: true,
  leastStrength: 0.17,
};

/** An index is paid for in space, and cannot be told later that a guess was weak. */
export const FOR_DOCUMENTS: ExpansionSettings = {
  ...FOR_QUERIES,
  name: 'documents',
  limit: 12,
  leastStrength: 0.4,
};

/** Which of a word's prepared lists these settings give, if either. */
export function preparedListFor({
  weights,
  synonyms,
  leastStrength,
}: ExpansionSettings): PreparedList | undefined {
  if (synonyms !== FOR_QUERIES.synonyms) return undefined;
  if (WEIGHTED_KINDS.some((kind) => kind !== 'correction' && weights[kind] !== WEIGHTS[kind]))
    return undefined;
  return leastStrength === FOR_QUERIES.leastStrength ? 'inQuery' : 'inDocument';
}

export function settingsFrom(
  options: ExpansionOptions | undefined,
  defaults: ExpansionSettings,
): ExpansionSettings {
  if (options === undefined) return defaults;
  const given = checkOptions(options);
  // Flags and requests come as objects, which mostly set none of these.
  if (OPTION_NAMES.every((name) => given[name] === undefined)) return defaults;
  const weights = { ...defaults.weights };
  for (const [kind, weight] of Object.entries(checkOptions(given.weights))) {
    const name = checkChoice('Each key of weights', kind, WEIGHTED_KINDS);
    if (weight !== undefined) weights[name] = checkFraction(`weights.${kind}`, weight);
  }
  const kinds = checkStrings('kinds', given.kinds ?? EXPANSION_KINDS).map((kind) =>
    checkChoice('Each item of kinds', kind, EXPANSION_KINDS),
  );
  for (const kind of WEIGHTED_KINDS) if (!kinds.includes(kind)) weights[kind] = 0;
  const settings = {
    ...defaults,
    weights,
    useCorpus: checkFlag('useCorpus', given.useCorpus ?? true),
    limit: checkLimit(given.limit, defaults.limit),
    synonyms: checkInteger('synonyms', given.synonyms ?? defaults.synonyms, 0, MAX_SYNONYMS),
  };
  const name = JSON.stringify(settings);
  return name === JSON.stringify(defaults) ? defaults : { ...settings, name };
}
