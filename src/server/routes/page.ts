import { readFile } from 'node:fs/promises';
import type { FastifyInstance } from 'fastify';
import { packageFile } from '../../files/package-files.js';

const FILES = [
  { url: '/', name: 'index.html', type: 'text/html' },
  { url: '/page/main.js', name: 'main.js', type: 'text/javascript' },
  { url: '/page/style.css', name: 'style.css', type: 'text/css' },
  { url: '/page/icon.svg', name: 'icon.svg', type: 'image/svg+xml' },
];

export const PAGE_ROUTES = FILES.map(({ url }) => url);

/** With Trusted Types required and no policy allowed, the browser refuses to parse any string as markup. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

const HEADERS = {
  'content-security-policy': POLICY,
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-cache',
};

/** The lookup page, as built from page/ into dist/page/. */
export async function page(app: FastifyInstance): Promise<void> {
  // `hide` keeps a route out of /openapi.json.
  const schema: object = { hide: true };
  for (const { url, name, type } of FILES) {
    app.get(url, { schema }, async (_request, reply) => {
      const content = await readFile(packageFile(`dist/page/${name}`));
      return reply.headers(HEADERS).type(`${type}; charset=utf-8`).send(content);
    });
  }
}
