import { once } from 'node:events';
import { createServer as createListener, type AddressInfo } from 'node:net';
import { Option, type Command } from 'commander';
import type { FastifyInstance } from 'fastify';
import { codeOf, messageOf } from '../common/errors.js';
import type { DictoSaurus } from '../dictosaurus.js';
import { CLOSE_MS, DRAIN_MS } from '../server/limits.js';
import { warmUp } from '../server/lookups/warm-up.js';
import { WORKER_NUMBER } from '../server/workers/channel.js';
import type { ClusterWorker } from '../server/workers/cluster-worker.js';
import { isPostgresUrl } from '../store/connecting/location.js';
import { databaseOption, isBundled, withDictoSaurus, withVocabulary } from './options.js';
import { print, tell } from './output.js';
import {
  DEFAULT_PORT,
  host,
  hostNames,
  invalid,
  origins,
  port,
  tokenOf,
  workers,
  type Flags,
} from './serve-flags.js';

/** The variable that tells a worker which port `--port 0` came to. */
const WORKER_PORT = 'DICTOSAURUS_WORKER_PORT';

const OPEN_TO_ALL =
  'Anyone who can reach this service can read its vocabulary. To keep it private, see --private and --allowed-hosts.';

const log = (entry: object): void => tell(JSON.stringify(entry));

function refuseAddress(error: unknown, { host, port }: Flags): never {
  throw invalid(
    codeOf(error) === 'EADDRINUSE'
      ? `Port ${port} on ${host} is in use. Choose another with --port.`
      : `Cannot listen on port ${port} of ${host} (${messageOf(error)}). Check --host and --port.`,
  );
}

/** Chosen once for all workers, since Node would choose another if they all ended together. */
async function freePort(flags: Flags): Promise<number> {
  const listener = createListener().listen(0, flags.host);
  await once(listener, 'listening').catch((error) => refuseAddress(error, flags));
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), 'close');
  return port;
}

async function listen(app: FastifyInstance, flags: Flags): Promise<string> {
  const { host, port } = flags;
  await app.listen({ host, port }).catch((error) => refuseAddress(error, flags));
  const bound = app.server.address() as AddressInfo;
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

/** A second signal finds no listener, and ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}

function announce(address: string, flags: Flags): Promise<void> {
  if (!isBundled(flags.db) && !flags.private && !flags.allowedHosts) tell(OPEN_TO_ALL);
  return print(`Listening on ${address}`);
}

async function serve(
  ds: DictoSaurus,
  flags: Flags,
  token?: string,
  worker?: ClusterWorker,
): Promise<void> {
  const { createServer } = await import('../server/server.js');
  const { openInThread } = await import('../server/threads/edit-thread.js');
  const editing =
    token && !isBundled(flags.db)
      ? { token, vocabulary: await openInThread(flags.db!) }
      : undefined;
  const app = await createServer({
    ds,
    editing,
    cors: flags.cors,
    privateToken: flags.private ? token : undefined,
    allowedHosts: flags.allowedHosts,
    shareMetrics: worker?.shareMetrics,
    log,
    logRequests: flags.log,
  });
  try {
    await warmUp(ds);
    if (worker) {
      // A reader of SQLite asks the file itself, at every lookup.
      if (editing && isPostgresUrl(flags.db!)) worker.announceEdits(app);
      const stopped = Promise.race([stopSignal(), worker.askedToStop]);
      await worker.listen(() => listen(app, flags));
      await stopped;
    } else {
      const address = await listen(app, flags);
      await Promise.all([stopSignal(), announce(address, flags)]);
      // Closing waits for edits, which may wait minutes for a lock. None of them has been answered.
      setTimeout(() => process.exit(0), DRAIN_MS + CLOSE_MS).unref();
    }
  } finally {
    await app.close();
    await editing?.vocabulary.close();
  }
}

async function serveAsWorker(flags: Flags, token?: string): Promise<void> {
  const { ClusterWorker } = await import('../server/workers/cluster-worker.js');
  const worker = new ClusterWorker();
  const shared = { ...flags, port: Number(process.env[WORKER_PORT]) };
  await worker.run(() => withDictoSaurus(flags, (ds) => serve(ds, shared, token, worker)));
}

async function serveByWorkers(flags: Flags): Promise<void> {
  const { Primary } = await import('../server/workers/primary.js');
  const primary = new Primary({ [WORKER_PORT]: `${flags.port || (await freePort(flags))}` }, log);
  const stopped = stopSignal();
  try {
    const address = await Promise.race([primary.start(flags.workers), stopped]);
    if (address) await Promise.all([stopped, announce(address, flags)]);
  } finally {
    await primary.stop();
  }
  // The last to close a file folds its log back in, and workers that close together may each leave that to another.
  if (!isBundled(flags.db) && !isPostgresUrl(flags.db!))
    await withVocabulary(flags.db, async () => {}).catch(() => {});
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the HTTP API and a lookup page')
    .option('--port <number>', 'the port, or 0 for any that is free', port, DEFAULT_PORT)
    .option('--host <address>', 'the address to listen on', host, '127.0.0.1')
    .addOption(databaseOption())
    .addOption(
      new Option('--token <secret>', 'allow edits with this bearer token').env('DICTOSAURUS_TOKEN'),
    )
    .option('--private', 'ask for the token for lookups and metrics too')
    .option('--allowed-hosts <name...>', 'refuse requests for any other Host', hostNames)
    .option('--workers <count>', 'how many processes share the port', workers, 1)
    .option('--cors <origin...>', 'let pages of these origins call it, or "*"', origins)
    .option('--log', 'log every request, and not only failures')
    .action((flags: Flags) => {
      const token = tokenOf(flags);
      if (flags.workers === 1) return withDictoSaurus(flags, (ds) => serve(ds, flags, token));
      return process.env[WORKER_NUMBER] ? serveAsWorker(flags, token) : serveByWorkers(flags);
    });
}
