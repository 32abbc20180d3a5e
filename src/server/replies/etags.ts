import { createHash } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { LOOKUP_ENDPOINTS } from '../lookups/endpoints.js';

const TAGGED = new Set([
  '/words',
  '/sug',
  ...Object.keys(LOOKUP_ENDPOINTS).map((name) => `/v1/${name}`),
]);

/** 132 bits of the digest. */
const TAG_LENGTH = 22;

/** It depends on the reply alone, so workers, replicas and restarts agree on it. */
export function tagOf(body: string | Buffer): string {
  return `"${createHash('sha256').update(body).digest('base64url').slice(0, TAG_LENGTH)}"`;
}

/** The weak comparison of RFC 9110, as a proxy that compresses a reply puts `W/` before its tag. */
function isListed(tag: string, list: string): boolean {
  return list === '*' || list.match(/"[^"]*"/g)?.includes(tag) === true;
}

/** Tags the replies of GET lookups, and answers 304 to a client that has the reply already. */
export function addETags(app: FastifyInstance, isPrivate: boolean): void {
  // An edit may come at any time, so a cache must ask before each reuse.
  const caching = isPrivate ? 'private, no-cache' : 'no-cache';
  app.addHook('onSend', (request, reply, body, done) => {
    const { method, headers } = request;
    if (
      reply.statusCode !== 200 ||
      (method !== 'GET' && method !== 'HEAD') ||
      !(typeof body === 'string' || Buffer.isBuffer(body)) ||
      !TAGGED.has(request.routeOptions.url!)
    )
      return done();
    // A reply from the cache brings its tag.
    if (!reply.hasHeader('etag')) reply.header('etag', tagOf(body));
    reply.header('cache-control', caching);
    if (isPrivate)
      reply.header('vary', [reply.getHeader('vary'), 'Authorization'].filter(Boolean).join(', '));
    const held = headers['if-none-match'];
    if (held === undefined || !isListed(reply.getHeader('etag') as string, held)) return done();
    reply.code(304).removeHeader('content-type');
    // Fastify measures the body of a HEAD, and drops it itself.
    done(null, method === 'HEAD' ? body : null);
  });
}
