import type { ContextFit } from '../context/context.js';

/** What a word's capitals say: `opening` is a capital that its place would give any word. */
export type Capitals = 'none' | 'opening' | 'name' | 'all';

/** The usual cost of a typist's slip in the error model, and the cost at which features cap it. */
export const USUAL_SLIP = 4;
export const MAX_SLIP = 12;

/** What the text up to the end of a line has shown. */
export interface LineHistory {
  /** How many identifiers, acronyms and the like its last few lines have. */
  codeMarks: number;
  /** The log of its slips in a thousand characters. */
  slipRate: number;
}

/** What that text says of one unknown word. */
export interface WordHistory {
  /** The log odds that an unknown word of it is a slip. */
  slipOdds: number;
  /** By how much its slips cost more than a typist's, as those of a poor speller do. */
  excessSlipCost: number;
  /**
   * If the text has the word only once: another unknown word, one edit away, that it repeats and
   * that is probably right.
   */
  similarWord?: string;
  /** The candidates that it uses. */
  used: ReadonlySet<string>;
}

/** The context in which a word was typed. A word that is looked up by itself has none. */
export interface Setting {
  isQuery: boolean;
  capitals: Capitals;
  /** How many of its two neighbours are expected to be unknown words that are right. */
  unknownNeighbours: number;
  /** By key, for the word itself and its leading candidates. */
  fits: ReadonlyMap<string, ContextFit>;
  line?: LineHistory;
  /** How often the text has the word besides, up to the end of its line. */
  repeats?: number;
  history?: WordHistory;
}

/** The setting of a word whose neighbours are all taken to be right. */
export function settingOf(
  isQuery: boolean,
  capitals: Capitals,
  fits: Setting['fits'] = new Map(),
): Setting {
  return { isQuery, capitals, unknownNeighbours: 0, fits };
}
