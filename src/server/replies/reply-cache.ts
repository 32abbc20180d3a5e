import { BoundedCache } from '../../common/collections.js';
import type { DictoSaurus } from '../../dictosaurus.js';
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

/** Lookups' JSON and its tag, kept for the next request with the same URL until there is an edit. */
export class ReplyCache {
  readonly #ds: DictoSaurus;
  #revision?: number;
  #replies?: BoundedCache<string, Reply>;

  constructor(ds: DictoSaurus) {
    this.#ds = ds;
  }

  async get(url: string, lookUp: () => Promise<unknown>): Promise<Reply> {
    const revision = await this.#ds.revision();
    if (revision !== this.#revision) {
      this.#revision = revision;
      this.#replies = new BoundedCache(
        CAPACITY,
        (key, { body }) => OVERHEAD + key.length + body.length,
      );
    }
    // If an edit lands during the lookup, the reply goes into a cache that is never read again.
    const replies = this.#replies!;
    let reply = replies.get(url);
    if (reply === undefined) {
      const body = JSON.stringify(await lookUp());
      reply = { body, etag: tagOf(body) };
      if (body.length <= LONGEST_REPLY) replies.set(url, reply);
    }
    return reply;
  }
}
