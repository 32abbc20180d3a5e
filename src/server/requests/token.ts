import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance, onRequestHookHandler } from 'fastify';
import { sendFailure } from '../replies/failures.js';
import { PAGE_ROUTES } from '../routes/page.js';

/** What shows nothing of a vocabulary or its use. Any other route is private, new ones too. */
const OPEN_ROUTES = new Set(['/health', '/openapi.json', ...PAGE_ROUTES]);

/** Digests are compared, so that the time taken tells nothing of the token, nor its length. */
export function requireToken(token: string): onRequestHookHandler {
  const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
  const expected = digestOf(token);
  return ({ headers }, reply, done) => {
    const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '');
    if (given && timingSafeEqual(digestOf(given[1]), expected)) return done();
    reply.header('www-authenticate', 'Bearer');
    sendFailure(reply, [
      401,
      'UNAUTHORIZED',
      "Send the service's token as Authorization: Bearer TOKEN.",
    ]);
  };
}

/** Puts the routes that are added after it behind the token, and says so in their schemas. */
export function keepPrivate(app: FastifyInstance, token: string): void {
  const check = requireToken(token);
  app.addHook('onRoute', (route) => {
    if (OPEN_ROUTES.has(route.url)) return;
    route.schema = { ...route.schema, security: [{ token: [] }] };
  });
  app.addHook('onRequest', (request, reply, done) => {
    const { url } = request.routeOptions;
    if (url === undefined || OPEN_ROUTES.has(url)) done();
    else check.call(app, request, reply, done);
  });
}
