import type { AddressInfo } from 'node:net';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { FastifyInstance } from 'fastify';
import type { DictoSaurus } from '../dictosaurus.js';
import { codeOf, DictoSaurusError, messageOf } from '../errors.js';
import { warmUp } from '../server/warm-up.js';
import { databaseOption, isBundled, withDictoSaurus } from './options.js';
import { print, tell } from './output.js';

interface Flags {
  port: number;
  host: string;
  db?: string;
  token?: string;
  cors?: string[];
  log?: boolean;
}

const DEFAULT_PORT = 3000;

const invalid = (message: string): DictoSaurusError =>
  new DictoSaurusError('INVALID_ARGUMENT', message);

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

/** To Node, no host means every interface. */
function host(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('Give a name or an address, or 0.0.0.0 for all.');
}

function origins(text: string, earlier: string[] = []): string[] {
  if (text === '*') return [...earlier, text];
  if (!/^[a-z][a-z0-9+.-]*:\/\/[^/?#*@,]+\/?$/i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('Give an origin such as https://example.com, or "*".');
  const { protocol, host } = new URL(text);
  return [...earlier, `${protocol}//${host}`];
}

/** Checked here, as Commander would print a value that it refuses. */
function tokenOf({ token, db }: Flags): string | undefined {
  if (token === undefined || (token === '' && process.env.DICTOSAURUS_TOKEN === '')) return;
  if (!/^[!-~]+$/.test(token.trim()))
    throw invalid('The token must be printable ASCII, with no spaces.');
  if (isBundled(db)) {
    throw invalid(
      'A token allows edits, and bundled English cannot be edited. Make a copy with `dictosaurus init words.db --english`, and give it as --db.',
    );
  }
  return token.trim();
}

async function listen(app: FastifyInstance, { host, port }: Flags): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    throw invalid(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is in use. Choose another with --port.`
        : `Cannot listen on port ${port} of ${host} (${messageOf(error)}). Check --host and --port.`,
    );
  }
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

async function serve(ds: DictoSaurus, flags: Flags, token?: string): Promise<void> {
  const { createServer } = await import('../server/server.js');
  const { openInThread } = await import('../server/edit-thread.js');
  const editing = token ? { token, vocabulary: await openInThread(flags.db!) } : undefined;
  const app = await createServer({
    ds,
    editing,
    cors: flags.cors,
    log: (entry) => tell(JSON.stringify(entry)),
    logRequests: flags.log,
  });
  try {
    await warmUp(ds);
    const address = await listen(app, flags);
    await Promise.all([stopSignal(), print(`Listening on ${address}`)]);
  } finally {
    await app.close();
    await editing?.vocabulary.close();
  }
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
    .option('--cors <origin...>', 'let pages of these origins call it, or "*"', origins)
    .option('--log', 'log every request, and not only failures')
    .action((flags: Flags) => {
      const token = tokenOf(flags);
      return withDictoSaurus(flags, (ds) => serve(ds, flags, token));
    });
}
