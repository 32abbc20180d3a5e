// Preloaded into a measured process. Its last line of output is its peak memory in kB.
import { existsSync, readFileSync, writeSync } from 'node:fs';

/** On Linux, `maxRSS` starts from the size of the parent process. */
export function peakKilobytes() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
}

process.on('exit', () => writeSync(1, `${peakKilobytes()}\n`));
