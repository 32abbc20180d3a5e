/** What decides the ranking. `npm run fit:fts5` chooses the values; docs/benchmarks.md has the method. */
export const RANKING = {
  /** Multiplies the scores that expansion gives to synonyms. */
  synonym: 1,
  /** Multiplies those of derivations. */
  derivation: 1.5,
  /** What two neighbouring words of the query count for, side by side in a row. */
  pair: 0.1,
  /** What a word loses in a row that has it only in another form than was typed. */
  otherForm: 0.15,
  /** Multiplies the weights of the terms from feedback. */
  feedback: 1.5,
};

export type RankingWeights = typeof RANKING;
