import type { FastifyInstance } from 'fastify';
import {
  AggregatorRegistry,
  collectDefaultMetrics,
  Counter,
  Histogram,
  Registry,
} from 'prom-client';
import { repliesOf, STRING } from '../schemas/common.js';

type MetricValues = Awaited<ReturnType<Registry['getMetricsAsJSON']>>;

/** Given a way to read this process, gives a way to read every worker, by its number. */
export type ShareMetrics = (
  read: () => Promise<MetricValues>,
) => () => Promise<[worker: number, readings: MetricValues][]>;

/** From a cached reply to the longest text. */
const BUCKET_SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 2.5, 10, 60];

/** Gauges named like counters, which `promtool` refuses. Each has a twin without `_total`. */
const MISNAMED = ['handles', 'requests', 'resources'].map((kind) => `nodejs_active_${kind}_total`);

const SCHEMA = {
  operationId: 'metrics',
  summary: "Requests, event-loop delay and memory, in Prometheus's text format",
  response: {
    ...repliesOf(STRING),
    200: { description: 'Done', content: { 'text/plain': { schema: STRING } } },
  },
};

/** One for the process, as its monitors cannot be stopped. */
const ofProcess = new Registry();
collectDefaultMetrics({ register: ofProcess });
for (const name of MISNAMED) ofProcess.removeSingleMetric(name);

/** Workers are labelled and not summed: a sum falls when one is replaced, and `rate()` misreads that. */
function labelled([worker, readings]: [number, MetricValues]): object[] {
  return readings.map((metric) => ({
    ...metric,
    aggregator: 'first',
    values: metric.values.map((each) => ({ ...each, labels: { ...each.labels, worker } })),
  }));
}

export function addMetrics(app: FastifyInstance, share?: ShareMetrics): void {
  const registry = Registry.merge([ofProcess]);
  const common = { labelNames: ['route', 'method', 'status'], registers: [registry] };
  const durations = new Histogram({
    ...common,
    name: 'http_request_duration_seconds',
    help: "Time from a request's headers to the end of its reply.",
    buckets: BUCKET_SECONDS,
  });
  // Copied from the histogram at a scrape, which spares each request a second update.
  new Counter({
    ...common,
    name: 'http_requests_total',
    help: 'Requests that were answered.',
    async collect() {
      const { values } = await durations.get();
      this.reset();
      for (const { metricName, labels, value } of values)
        if (metricName?.endsWith('_count')) this.inc(labels, value);
    },
  });
  // A reading resets the event-loop delay, so that warming up does not show in the first scrape.
  app.addHook('onListen', async () => void (await ofProcess.getMetricsAsJSON()));
  app.addHook('onResponse', ({ routeOptions, method }, { statusCode, elapsedTime }, done) => {
    // Node accepts only the methods that it knows, so no label holds a client's own text.
    const labels = { route: routeOptions.url ?? 'none', method, status: statusCode };
    durations.observe(labels, elapsedTime / 1000);
    done();
  });
  const readAll = share?.(() => registry.getMetricsAsJSON());
  app.get('/metrics', { schema: SCHEMA }, async (_, reply) => {
    const all = readAll ? AggregatorRegistry.aggregate((await readAll()).map(labelled)) : registry;
    const text = await all.metrics();
    return reply.type(registry.contentType).header('cache-control', 'no-store').send(text);
  });
}
