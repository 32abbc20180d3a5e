import { InvalidArgumentError } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import { parseHost, type Host } from '../server/requests/hosts.js';
import { isBundled } from './options.js';

export interface Flags {
  port: number;
  host: string;
  db?: string;
  token?: string;
  cors?: string[];
  log?: boolean;
  workers: number;
  private?: boolean;
  allowedHosts?: Host[];
}

export const DEFAULT_PORT = 3000;

const MAX_WORKERS = 256;

export const invalid = (message: string): DictoSaurusError =>
  new DictoSaurusError('INVALID_ARGUMENT', message);

export function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

/** To Node, no host means every interface. */
export function host(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('Give a name or an address, or 0.0.0.0 for all.');
}

export function origins(text: string, earlier: string[] = []): string[] {
  if (text === '*') return [...earlier, text];
  if (!/^[a-z][a-z0-9+.-]*:\/\/[^/?#*@,]+\/?$/i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('Give an origin such as https://example.com, or "*".');
  const { protocol, host } = new URL(text);
  return [...earlier, `${protocol}//${host}`];
}

export function workers(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_WORKERS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_WORKERS}.`);
}

export function hostNames(text: string, earlier: Host[] = []): Host[] {
  const given = text.split(',').map((each) => parseHost(each.trim()));
  if (given.every((each) => each !== undefined)) return [...earlier, ...given];
  throw new InvalidArgumentError(
    'Give names or addresses such as words.example.com or localhost:3000, with no scheme or wildcard.',
  );
}

/** Checked here, as Commander would print a value that it refuses. */
export function tokenOf({ token, db, private: isPrivate }: Flags): string | undefined {
  if (token === undefined || (token === '' && process.env.DICTOSAURUS_TOKEN === '')) {
    if (isPrivate)
      throw invalid('--private needs a token. Set DICTOSAURUS_TOKEN, or give --token.');
    return;
  }
  if (!/^[!-~]+$/.test(token.trim()))
    throw invalid('The token must be printable ASCII, with no spaces.');
  if (isBundled(db) && !isPrivate) {
    throw invalid(
      'A token allows edits, and bundled English cannot be edited. Make a copy with `dictosaurus init words.db --english`, and give it as --db.',
    );
  }
  return token.trim();
}
