import { once } from 'node:events';

export const EXIT = { done: 0, notFound: 1, failed: 2 };

/** Keeps the worst status of a run. */
export function exitWith(status: number): void {
  process.exitCode = Math.max(status, Number(process.exitCode ?? 0));
}

/** Waits for a slow reader, so that output never piles up in memory. */
export async function write(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function print(line: string): Promise<void> {
  return write(`${line}\n`);
}

/** Control characters from a user's text would be commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

/** Anything that is not a result goes to standard error. */
export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function complain(message: string): void {
  tell(`dictosaurus: ${message}`);
}

function styled(code: number): (text: string) => string {
  const hasColors = process.stdout.isTTY && process.stdout.hasColors();
  return (text) => (hasColors ? `\x1b[${code}m${text}\x1b[0m` : text);
}

export const bold = styled(1);
export const dim = styled(2);
