import { groupBy } from '../../../src/common/collections.js';
import { MAX_TEXT_LENGTH } from '../../../src/server/limits.js';
import { seeded } from '../../random.js';
import { figure, table } from '../markdown.js';
import { awkwardRequests, type AwkwardRequest, type OpenApi } from './awkward-requests.js';
import { withService, type Server } from './server-process.js';

const HEAP = ['--max-old-space-size=512'];
const ROUNDS = 25;
const CROWD = 20;

/** How long a client waits before it hangs up: in the search, and in a crowd. */
const SEARCH_MS = 1500;
const CROWD_MS = 10_000;

const post = (route: string, body: object | string): AwkwardRequest => ({
  route,
  url: route,
  body: typeof body === 'string' ? body : JSON.stringify(body),
});

const longest = (unit: string): string => ''.padEnd(MAX_TEXT_LENGTH, unit);
const WIDEST = { synonyms: 20, limit: 1000 };

function heaviest(): Record<string, AwkwardRequest> {
  const query = { lookup: 'expand-query', text: 'go '.repeat(3333), ...WIDEST };
  return {
    'A batch of 200 queries of `go go …`': post('/v1/batch', { requests: Array(200).fill(query) }),
    'Expand 2 MB of `go go …`': post('/v1/expand-document', { text: longest('go '), ...WIDEST }),
    'Expand 2 MB of `a.a.…`': post('/v1/expand-document', { text: longest('a.') }),
    'Correct 2 MB of `teh teh …`': post('/v1/correct', { text: longest('teh '), limit: 1000 }),
    'Correct 2 MB of Markdown lists': post('/v1/correct', {
      text: longest('- teh\n'),
      format: 'markdown',
    }),
    'Correct 6 MB of `東東…`': post('/v1/correct', { text: longest('東') }),
    'A body of 4 million `[`': post('/v1/correct', '['.repeat(4e6)),
  };
}

/** The status, or 0 if there was none in time. */
async function send(server: Server, { url, body }: AwkwardRequest, ms: number): Promise<number> {
  const headers = { 'content-type': 'application/json' };
  const init = { signal: AbortSignal.timeout(ms), ...(body && { method: 'POST', headers, body }) };
  const response = await fetch(server.url + url, init).catch(() => undefined);
  await response?.body?.pipeTo(new WritableStream()).catch(() => {});
  return response?.status ?? 0;
}

function search(): Promise<string> {
  return withService(async (server) => {
    const api = (await (await fetch(`${server.url}/openapi.json`)).json()) as OpenApi;
    const random = seeded('awkward requests');
    const tries: { route: string; status: number; turn: number }[] = [];
    await server.longestTurn();
    for (let round = 0; round < ROUNDS; round++) {
      for (const request of awkwardRequests(api, MAX_TEXT_LENGTH, random)) {
        const status = await send(server, request, SEARCH_MS);
        tries.push({ route: request.route, status, turn: await server.longestTurn() });
      }
    }
    const rows = [...groupBy(tries, ({ route }) => route)].map(([route, some]) => [
      `\`${route}\``,
      figure(Math.max(...some.map(({ turn }) => turn))),
      figure(some.filter(({ status }) => status === 400).length),
      figure(some.filter(({ status }) => status >= 500).length),
    ]);
    return table(['Route', 'Longest turn, ms', 'Refused', 'Failed'], rows);
  }, HEAP);
}

function crowd(name: string, request: AwkwardRequest): Promise<string[]> {
  return withService(async (server) => {
    await server.longestTurn();
    let isDone = false;
    const all = Promise.all(Array.from({ length: CROWD }, () => send(server, request, CROWD_MS)));
    void all.then(() => (isDone = true));
    const lookups: number[] = [];
    while (!isDone)
      lookups.push(await send(server, post('/v1/correct', { text: 'a peice' }), CROWD_MS));
    return [
      name,
      figure((await all).filter((status) => status === 503).length),
      figure(lookups.filter((status) => status === 200).length),
      figure(lookups.filter((status) => status !== 200).length),
      figure(await server.longestTurn()),
      figure((await server.peakBytes()) / 1e6),
    ];
  }, HEAP);
}

export async function benchStrain(): Promise<string> {
  const crowds: string[][] = [];
  for (const [name, request] of Object.entries(heaviest())) crowds.push(await crowd(name, request));
  return [
    `${CROWD} of one request at once, to a new process with a heap of 512 MB. Their clients hang up after ` +
      `${CROWD_MS / 1000} s, and short texts are corrected one after another meanwhile. A turn is the ` +
      'processor time of the main thread in one turn of its event loop.',
    table(
      ['Request', '503s', 'Short answered', 'Short failed', 'Longest turn, ms', 'Peak, MB'],
      crowds,
    ),
    `${ROUNDS} generated requests to each route that needs no token, one at a time, first uses ` +
      `included. A client hangs up after ${SEARCH_MS / 1000} s.`,
    await search(),
  ].join('\n\n');
}
