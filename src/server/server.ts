import cors from '@fastify/cors';
import swagger from '@fastify/swagger';
import { fastify, type FastifyInstance, type FastifyReply } from 'fastify';
import type { DictoSaurus } from '../dictosaurus.js';
import { packageVersion } from '../files/package-files.js';
import { addBatchRoute } from './routes/batch.js';
import { addDatamuseRoutes } from './datamuse/routes.js';
import { drainOnClose } from './requests/drain.js';
import { addEditRoutes, type Editing } from './routes/edits.js';
import { addETags } from './replies/etags.js';
import { failureOf, refuseConnection, refuseRoute, sendFailure } from './replies/failures.js';
import { addHealth } from './routes/health.js';
import { allowHosts, type Host } from './requests/hosts.js';
import { MAX_BODY_BYTES, RECEIVE_MS } from './limits.js';
import { causeOf, entryOf, type LogEntry } from './log.js';
import { BROKEN_OFF } from './replies/long-replies.js';
import { addLookupRoutes } from './routes/lookups.js';
import { addMetrics, type ShareMetrics } from './routes/metrics.js';
import { page } from './routes/page.js';
import { keepPrivate } from './requests/token.js';
import { addValidation } from './requests/validation.js';

export interface ServerOptions {
  ds: DictoSaurus;
  /** Without it, there are no edit routes. */
  editing?: Editing;
  /** With it, lookups and metrics need this token. */
  privateToken?: string;
  /** With them, a request that names any other host is refused. */
  allowedHosts?: Host[];
  /** In one of several workers, lets `/metrics` cover them all. */
  shareMetrics?: ShareMetrics;
  /** The origins whose pages may call the service, or `*` for all. None unless given. */
  cors?: string[];
  /** Is told of each failure of the service and, with `logRequests`, of each request. */
  log?: (entry: LogEntry) => void;
  logRequests?: boolean;
}

/** How often Node looks for requests that are overdue. Its own 30 s would make a 408 that late. */
const OVERDUE_CHECK_MS = 500;

function addFailures(app: FastifyInstance, { log, logRequests }: ServerOptions): void {
  app.setNotFoundHandler(refuseRoute);
  app.setErrorHandler((error: Error, _, reply) => {
    const failure = failureOf(error);
    const [status] = failure;
    if (status >= 500) log?.({ ...entryOf(reply), status, error: causeOf(error) });
    sendFailure(reply, failure);
  });
  app.server.on(BROKEN_OFF, (reply: FastifyReply, error: Error) =>
    log?.({ ...entryOf(reply), error: causeOf(error) }),
  );
  if (!logRequests) return;
  app.addHook('onResponse', (_, reply, done) => {
    log?.(entryOf(reply));
    done();
  });
}

async function addOpenApi(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'DictoSaurus', version: packageVersion() },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
  });
  app.get('/openapi.json', { schema: { hide: true } }, async () => app.swagger());
}

/** The service, ready to `listen`. Closing it leaves `ds` and the vocabulary open. */
export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  const { ds, editing, cors: origins = [] } = options;
  const app = fastify({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: RECEIVE_MS,
    http: { headersTimeout: RECEIVE_MS, connectionsCheckingInterval: OVERDUE_CHECK_MS },
    // `drainOnClose` does the waiting, within its own time limit.
    return503OnClosing: false,
    forceCloseConnections: true,
    pluginTimeout: 0,
    clientErrorHandler: refuseConnection,
    frameworkErrors: (error, _, reply) => sendFailure(reply, failureOf(error)),
  });
  // Reply schemas only describe, so that a reply is exactly the library's result.
  app.setSerializerCompiler(() => JSON.stringify);
  addValidation(app);
  addFailures(app, options);
  if (options.allowedHosts) allowHosts(app, options.allowedHosts);
  if (origins.length > 0) {
    await app.register(cors, {
      origin: origins.includes('*') ? '*' : origins,
      methods: ['GET', 'HEAD', 'POST', 'DELETE'],
      exposedHeaders: ['ETag'],
      strictPreflight: false,
    });
  }
  // After CORS, because a browser's preflight carries no token.
  if (options.privateToken) keepPrivate(app, options.privateToken);
  drainOnClose(app);
  await addOpenApi(app);
  addMetrics(app, options.shareMetrics);
  addETags(app, Boolean(options.privateToken));
  addHealth(app, ds, editing);
  addLookupRoutes(app, ds);
  addBatchRoute(app, ds);
  addDatamuseRoutes(app, ds);
  if (editing) addEditRoutes(app, editing);
  await app.register(page);
  return app;
}
