import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export interface Server {
  url: string;
  /** Processor time so far, on all its threads. */
  cpuMicroseconds(): Promise<number>;
  /** In bytes: what is resident, and the heap that a full collection leaves. */
  memory(): Promise<{ rss: number; heap: number }>;
  /** Milliseconds of processor time in the longest turn of its event loop, since the last call. */
  longestTurn(): Promise<number>;
  /** The most that has been resident. */
  peakBytes(): Promise<number>;
}

type Use<Result> = (server: Server) => Promise<Result>;

const here = (path: string): URL => new URL(path, import.meta.url);

async function withServer<Result>(
  script: string,
  args: string[],
  use: Use<Result>,
  nodeFlags: string[] = [],
): Promise<Result> {
  const child = fork(fileURLToPath(here(script)), args, {
    execArgv: [...nodeFlags, '--expose-gc', '--import', here('server-probe.js').href],
    env: { ...process.env, DICTOSAURUS_DB: undefined, DICTOSAURUS_TOKEN: undefined },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const ask = async <Answer>(question: string): Promise<Answer> => {
    child.send(question);
    return (await once(child, 'message'))[0] as Answer;
  };
  try {
    for await (const line of createInterface(child.stdout!)) {
      return await use({
        url: line.replace('Listening on ', ''),
        memory: () => ask('memory'),
        peakBytes: () => ask('peak'),
        longestTurn: () => ask('turn'),
        cpuMicroseconds: () =>
          ask<NodeJS.CpuUsage>('cpu').then(({ user, system }) => user + system),
      });
    }
    throw new Error(`${script} ended before it listened.`);
  } finally {
    child.kill('SIGKILL');
  }
}

/** A new process of the built service, on bundled English. */
export function withService<Result>(use: Use<Result>, nodeFlags?: string[]): Promise<Result> {
  return withServer('../../../dist/cli.js', ['serve', '--port', '0'], use, nodeFlags);
}

export function withEmptyRoute<Result>(use: Use<Result>): Promise<Result> {
  return withServer('server-empty.js', [], use);
}
