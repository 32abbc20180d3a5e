import { BoundedCache } from '../common/collections.js';
import type { DictoSaurus } from '../dictosaurus.js';
import { tagOf } from './etags.js';

/** UTF-16 units of URLs and replies that are kept, and of the longest reply that is. */
const CAPACITY = 48_000_000;
const LONGEST_REPLY = 50_000;

/** What an entry is taken to cost beside its text. */
const OVERHEAD = 180;

interface Reply {
  body: string;
  etag: string;
}

/** By the index that they came from, so that an edit leaves them all behind. */
const caches = new WeakMap<object, BoundedCache<string, Reply>>();

/** A lookup's JSON and its tag, kept for the next request with the same URL. */
export function cachedReply(
  ds: DictoSaurus,
  url: string,
  lookUp: () => Promise<unknown>,
): Promise<Reply> {
  return ds.dictionary.access.read(async (index) => {
    let cache = caches.get(index);
    if (!cache) {
      cache = new BoundedCache(CAPACITY, (key, { body }) => OVERHEAD + key.length + body.length);
      caches.set(index, cache);
    }
    let reply = cache.get(url);
    if (reply === undefined) {
      const body = JSON.stringify(await lookUp());
      reply = { body, etag: tagOf(body) };
      if (body.length <= LONGEST_REPLY) cache.set(url, reply);
    }
    return reply;
  });
}
