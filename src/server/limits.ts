/** Bytes in a request body: a text of a megabyte fits even when JSON escapes every character. */
export const MAX_BODY_BYTES = 8 * 2 ** 20;

/** UTF-16 units in a text, or in all the texts of a batch. */
export const MAX_TEXT_LENGTH = 2_000_000;

/** Lookups in a batch. */
export const MAX_BATCH = 1000;

/** The highest `limit`. */
export const MAX_RESULTS = 1000;

/** Terms in one edit. */
export const MAX_EDIT_TERMS = 10_000;

/** How long a client may take to send its request. */
export const RECEIVE_MS = 60_000;

/** How long a service that is stopping waits for the requests under way. */
export const DRAIN_MS = 25_000;

/** How long it then has to close its database. */
export const CLOSE_MS = 3000;
