/** One way to match a term. */
export interface TermForm {
  expression: string;
  weight: number;
  /** A phrase or a prefix may cover the very token that another form counts. */
  overlaps: boolean;
}

/** A word of the query and all that may stand for it, which rank as one term. */
export interface QueryTerm {
  forms: TermForm[];
  weight: number;
  /** As it was typed, and as it was corrected. */
  spellings: string[];
  /**
   * No row needs a `bonus`, which is a phrase of the words, or a `related` term from feedback.
   * The `stop` words have no forms, and are looked for only in the text of the best rows.
   */
  role: 'word' | 'required' | 'excluded' | 'bonus' | 'related' | 'stop';
}
