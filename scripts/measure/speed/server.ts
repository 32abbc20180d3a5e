import { sum } from '../../../src/common/collections.js';
import { seeded, sortedBy } from '../../random.js';
import { englishCounts } from '../english.js';
import { figure, percent, table } from '../markdown.js';
import type { BenchOptions } from '../options.js';
import { median } from '../statistics.js';
import { makeMisspellings } from './misspellings.js';
import { interleave, ROUNDS, type Contestant } from './rounds.js';
import { benchFairness } from './server-fairness.js';
import { CONNECTIONS, load, type Load } from './server-load.js';
import { withEmptyRoute, withService, type Server } from './server-process.js';

const WORDS_A_ROUTE = 12_000;
const MISSPELLINGS = 60_000;
const CHECKPOINTS = 2;

/** The empty route is asked more often, so that its rounds are long enough to time. */
const EMPTY_REPEATS = 4;

type Trio = [definition: string, suggestion: string, expansion: string];

/** No word comes twice until its list has run out. */
function trioAt(at: number, words: string[], misspellings: string[]): Trio {
  const termOf = (list: string[], place: number): string =>
    encodeURIComponent(list[place % list.length]);
  return [
    `/v1/definitions?term=${termOf(words, 2 * at)}`,
    `/v1/suggestions?term=${termOf(misspellings, at)}`,
    `/v1/expand?term=${termOf(words, 2 * at + 1)}`,
  ];
}

/** Takes turns with the empty route, on a new process that has seen none of the words. */
function compare(name: string, empty: Server, groups: string[][]): Promise<string[][]> {
  return withService(async (service) => {
    const rows: string[][] = [];
    for (const pass of ['first sight', 'second sight']) {
      const loads: Load[][] = [[], []];
      const contestant =
        (at: number, server: Server, pathsOf: (paths: string[]) => string[]): Contestant =>
        async (share) => {
          const result = await load(server, pathsOf(share(groups).flat()));
          loads[at].push(result);
          return result.requests / result.seconds;
        };
      const rates = await interleave([
        contestant(0, service, (paths) => paths),
        contestant(1, empty, ({ length }) => Array<string>(EMPTY_REPEATS * length).fill('/')),
      ]);
      const [ours, theirs] = rates.map(median);
      const cpu = loads.map((all) =>
        figure(median(all.slice(-ROUNDS).map((each) => each.cpuMicroseconds / each.requests))),
      );
      const errors = figure(sum(loads.flat(), (each) => each.errors));
      rows.push([
        `${name}, ${pass}`,
        figure(ours),
        figure(theirs),
        percent(ours / theirs),
        ...cpu,
        errors,
      ]);
    }
    return rows;
  });
}

async function benchRates(commonest: string[], misspellings: string[]): Promise<string> {
  const words = sortedBy(commonest.slice(0, 2 * WORDS_A_ROUTE), seeded('served words'));
  const trios = Array.from({ length: WORDS_A_ROUTE }, (_, at) => trioAt(at, words, misspellings));
  const rows = await withEmptyRoute(async (empty) => {
    const all = await compare('Mix', empty, trios);
    for (const [at, name] of ['Definitions', 'Suggestions', 'Expansions'].entries())
      all.push(
        ...(await compare(
          name,
          empty,
          trios.map((trio) => [trio[at]]),
        )),
      );
    return all;
  });
  return [
    `Equal shares of definitions and expansions of the ${figure(words.length)} commonest words, and ` +
      `suggestions for ${figure(WORDS_A_ROUTE)} generated misspellings. Each is asked for once in a ` +
      `pass. First sight is a new process, and at second sight the service has its replies cached. ${CONNECTIONS} connections from autocannon on the same ` +
      `machine; median of ${ROUNDS} rounds, in turns with an empty Fastify route.`,
    table(
      ['Requests', 'A second', 'Empty route', 'Share, %', 'CPU each, µs', 'Empty, µs', 'Errors'],
      rows,
    ),
  ].join('\n\n');
}

function benchMemory(known: string[], misspellings: string[], requests: number): Promise<string> {
  const words = sortedBy(known, seeded('all served words'));
  const step = Math.ceil(requests / CHECKPOINTS);
  return withService(async (service) => {
    const rows: string[][] = [];
    for (let sent = 0; sent < requests; sent += step) {
      const paths = Array.from(
        { length: Math.min(step, requests - sent) },
        (_, at) => trioAt(Math.floor((sent + at) / 3), words, misspellings)[(sent + at) % 3],
      );
      const { seconds, errors } = await load(service, paths);
      const { rss, heap } = await service.memory();
      const figures = [sent + paths.length, paths.length / seconds, rss / 1e6, heap / 1e6, errors];
      rows.push(figures.map((value) => figure(value)));
    }
    return [
      `The same mix in one process, going round all ${figure(words.length)} known words and ` +
        `${figure(misspellings.length)} misspellings. The heap is collected at each line.`,
      table(['Requests so far', 'A second', 'Resident, MB', 'Live heap, MB', 'Errors'], rows),
    ].join('\n\n');
  });
}

export async function benchServer({ requests }: BenchOptions): Promise<string> {
  const counts = englishCounts();
  const commonest = sortedBy([...counts], ([, count]) => -count).map(([word]) => word);
  const misspelt = (size: number): string[] =>
    makeMisspellings(counts, size).map(({ misspelling }) => misspelling);
  const [few, many] = [misspelt(WORDS_A_ROUTE), misspelt(MISSPELLINGS)];
  return [
    await benchRates(commonest, few),
    await benchFairness(few),
    await benchMemory(commonest, many, requests),
  ].join('\n\n');
}
