/** Bytes in a request body: a text of a megabyte fits even when JSON escapes every character. */
export const MAX_BODY_BYTES = 8 * 2 ** 20;

/** The shape of a body. The largest edit has 30,000 values, and a batch with every option 20,000. */
export const MAX_BODY_VALUES = 50_000;
export const MAX_BODY_DEPTH = 32;
export const MAX_BODY_FIELDS = 100;

/** Bytes of all the bodies that are arriving, waiting or being answered. */
export const MAX_HELD_BYTES = 48 * 2 ** 20;

/** A body up to this long is never refused for want of room. */
export const SHORT_BODY_BYTES = 4096;

/** How many jobs run at once, by their characters of text. Each lookup of a batch adds a few. */
export const SIZE_QUEUES = [
  { over: 200_000, width: 2 },
  { over: 10_000, width: 2 },
  { over: 500, width: 4 },
];
export const LOOKUP_SIZE = 50;

/** Bytes in a reply. The longest text of ordinary prose expands to under half of this. */
export const MAX_REPLY_BYTES = 256 * 2 ** 20;

/** A reply up to this long is sent whole, and a longer one as it is made. */
export const HELD_BACK_BYTES = 4 * 2 ** 20;

/** How far a client may fall behind a steady reader of its reply. */
export const SLOWEST_CLIENT = { graceMs: 30_000, bytesASecond: 65_536 };

/** What the thread that parses one document's markup may use. */
export const PARSING = { ms: 30_000, heapMegabytes: 256 };

/** Alternatives in a query for an engine, which is written in one go. Lucene takes 1,024. */
export const MAX_ENGINE_TERMS = 5000;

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
