/** How a suggestion was found. */
export type Strategy =
  /** The term is a known word itself. */
  | 'known'
  /** It has the same letters, with other accents, hyphens, apostrophes or spaces. */
  | 'sameLetters'
  /** It is an edit or two away. */
  | 'edit'
  /** A Hunspell dictionary's `REP`, `MAP` or `ph:` turns the term into it. */
  | 'listedSlip'
  /** It sounds the same. */
  | 'sound'
  /** It is a common word with the same initial and much the same set of letters. */
  | 'letterSet'
  /** It shares many runs of k letters with the term. */
  | 'kGram'
  /** It is the term with spaces put in. */
  | 'split'
  /** It has the same stem with another affix: `impossible` for `unpossible`. */
  | 'affix'
  /** Writers take it for the term, which is a word too. Only `realWords` looks for these. */
  | 'confusable'
  /** It is the true form of a word that was inflected by rule: `stuck` for `sticked`. */
  | 'irregular';

/** A known word, or a run of them, that may have been meant. */
export interface Candidate {
  key: string;
  term: string;
  strategy: Strategy;
  /** Its negative natural log frequency. For a run of words, the sum of theirs. */
  rarity: number;
  /** The error model's negative log chance of the typed word, if this was meant. */
  slip: number;
  edits: number;
  soundsAlike: boolean;
  /** The mean cost of its letters as those of a word, or 0 without a letter model. */
  letterCost: number;
  /** The points that it has wherever the word stands, or NaN until the ranker has added them up. */
  ownPoints: number;
}

/**
 * A candidate that a rule of the language asks for. It has no frequency or slip cost of its own.
 */
export function candidateByRule(key: string, term = key): Candidate {
  return {
    key,
    term,
    strategy: 'confusable',
    rarity: 0,
    slip: 0,
    edits: 0,
    soundsAlike: true,
    letterCost: 0,
    ownPoints: NaN,
  };
}
