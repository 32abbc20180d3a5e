import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { sendFailure } from '../replies/failures.js';

export interface Host {
  name: string;
  port?: number;
}

/** Narrower than a URL's authority, which may hold a user's name or escapes. */
const AUTHORITY = /^(\[[\da-f:.]+\]|[\p{L}\p{M}\p{N}._-]+)(?::(\d{1,5}))?$/iu;
const ABSOLUTE_TARGET = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)/i;

/** A browser leaves these out of `Host`. */
const DEFAULT_PORTS = [80, 443];

/** In the spelling that a browser sends: lower case, Punycode, and the shortest form of an address. */
export function parseHost(text: string): Host | undefined {
  const [, name, port] = AUTHORITY.exec(isIPv6(text) ? `[${text}]` : text) ?? [];
  if (!name || name.startsWith('.') || Number(port) > 65_535 || !URL.canParse(`http://${name}`))
    return;
  return {
    name: new URL(`http://${name}`).hostname.replace(/\.$/, ''),
    port: port ? Number(port) : undefined,
  };
}

function fits({ name, port }: Host, allowed: Host): boolean {
  if (name !== allowed.name) return false;
  if (allowed.port === undefined) return true;
  return port === undefined ? DEFAULT_PORTS.includes(allowed.port) : port === allowed.port;
}

/** Every host that a request names, since a proxy may go by another of them than Node does. */
function hostsNamedBy({ rawHeaders, url = '' }: IncomingMessage): string[] {
  const named = rawHeaders.filter((_, at) => at % 2 === 1 && /^host$/i.test(rawHeaders[at - 1]));
  const target = ABSOLUTE_TARGET.exec(url);
  return target ? [...named, target[1]] : named;
}

/**
 * Stops DNS rebinding, where a page points its own name at this machine to read the replies.
 * `/health` is left open, because a probe calls an address that is not known beforehand.
 */
export function allowHosts(app: FastifyInstance, allowed: Host[]): void {
  const isAllowed = (text: string): boolean => {
    const host = parseHost(text);
    return host !== undefined && allowed.some((each) => fits(host, each));
  };
  app.addHook('onRequest', (request, reply, done) => {
    const named = hostsNamedBy(request.raw);
    if (named.length > 0 && named.every(isAllowed)) return done();
    if (request.routeOptions.url === '/health') return done();
    sendFailure(reply, [
      403,
      'HOST_NOT_ALLOWED',
      "The request's Host is missing, or is not among the service's --allowed-hosts.",
    ]);
  });
}
