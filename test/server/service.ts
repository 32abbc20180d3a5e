import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { CLI } from '../support/command.js';

const running = new Set<ReturnType<typeof spawn>>();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** Runs the built `serve` on a free port of loopback. */
export async function startService(args: string[] = [], env = {}) {
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...args], {
    env: { ...process.env, DICTOSAURUS_DB: undefined, DICTOSAURUS_TOKEN: undefined, ...env },
  });
  running.add(child);
  let log = '';
  let output = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  child.stdout.on('data', (chunk) => (output += chunk));
  const closed = once(child, 'close');
  const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  if (!line) throw new Error(`The service did not start: ${log}`);
  return {
    url: line.replace('Listening on ', '') as string,
    pid: child.pid!,
    log: () => log,
    output: () => output,
    /** Workers share its output, so this waits for them too. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      if (running.delete(child)) child.kill(signal);
      const [status] = await closed;
      return { status, log };
    },
  };
}
