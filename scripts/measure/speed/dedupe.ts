import type * as Fuzz from '../../../src/fuzz/index.js';
import { pick, seeded } from '../../random.js';
import { exampleSentences } from '../english.js';
import { figure, table } from '../markdown.js';

const SIZES = [200, 1000, 10_000];

function cpuSeconds(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export async function benchDedupe(): Promise<string> {
  const fuzz = (await import(
    new URL('../../../dist/fuzz.js', import.meta.url).href
  )) as typeof Fuzz;
  const fuzzball = await import('fuzzball');
  const random = seeded('dedupe');
  const sentences = exampleSentences();
  const lines = new Set<string>();
  while (lines.size < Math.max(...SIZES)) lines.add(pick(sentences, random));
  const lists = SIZES.map((size) => [...lines].slice(0, size));
  // Compiling would otherwise count against the first list, and flatter the growth.
  fuzz.dedupe(lists[1]);
  const rows = [70, 90].map((threshold) => {
    const times = lists.map((list) => cpuSeconds(() => fuzz.dedupe(list, { threshold })));
    return [`DictoSaurus, threshold ${threshold}`, ...times.map((time) => figure(time, 2))];
  });
  const peer = cpuSeconds(() =>
    fuzzball.dedupe(lists[0], { scorer: fuzzball.token_set_ratio, cutoff: 70 }),
  );
  return [
    'CPU seconds for `dedupe` of English example sentences by `tokenSetRatio`, in one run. fuzzball is given only the shortest list.',
    table(
      ['', ...SIZES.map((size) => `${figure(size)} lines`)],
      [...rows, ['fuzzball, threshold 70', figure(peer, 2), figure(NaN), figure(NaN)]],
    ),
  ].join('\n\n');
}
