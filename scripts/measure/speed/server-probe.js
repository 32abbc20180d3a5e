// Preloaded into a measured server, which then tells its parent what it has used.
import { existsSync, readFileSync } from 'node:fs';

const THREAD_TIMES = '/proc/thread-self/schedstat';

/** Of the main thread where the system tells it, and otherwise of all threads. */
const cpuMilliseconds = existsSync(THREAD_TIMES)
  ? () => parseInt(readFileSync(THREAD_TIMES, 'latin1')) / 1e6
  : () => (process.cpuUsage().user + process.cpuUsage().system) / 1e3;

let [timer, last, longest] = [undefined, 0, 0];

/** A timer fires once in a turn of the event loop, so the time between two is a turn's. */
function endTurn() {
  const now = cpuMilliseconds();
  if (timer) longest = Math.max(longest, now - last);
  last = now;
  timer ??= setInterval(endTurn, 1);
}

process.on('message', (question) => {
  if (question === 'cpu') return process.send(process.cpuUsage());
  if (question === 'peak') return process.send(1024 * process.resourceUsage().maxRSS);
  if (question === 'turn') {
    endTurn();
    process.send(longest);
    return void (longest = 0);
  }
  const { rss } = process.memoryUsage();
  globalThis.gc();
  process.send({ rss, heap: process.memoryUsage().heapUsed });
});
process.on('disconnect', () => process.exit());
