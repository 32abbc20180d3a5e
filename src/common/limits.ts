/** UTF-16 units in a term, prefix or pattern. WordNet's longest headword has 71. */
export const MAX_TERM_LENGTH = 256;

/** UTF-16 units in a query. */
export const MAX_QUERY_LENGTH = 10_000;

/** The lengths that a k-gram may have. */
export const K_RANGE = { min: 2, max: 5 };

export const DEFAULT_K = 3;

/** UTF-16 units in a string that is compared. The work grows with the product of two lengths. */
export const MAX_TEXT_LENGTH = 25_000;

/** Distinct items given to `dedupe`, which may have to look at every pair. */
export const MAX_DEDUPE_ITEMS = 100_000;
