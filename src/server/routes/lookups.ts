import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { DictoSaurus } from '../../dictosaurus.js';
import { resultJsonOf } from '../lookups/result-json.js';
import { sendLongReply } from '../replies/long-replies.js';
import {
  LOOKUP_ENDPOINTS,
  WEIGHTED_KINDS,
  type LookupInput,
  type LookupEndpoint,
} from '../lookups/endpoints.js';
import { ReplyCache } from '../replies/reply-cache.js';
import { FRACTION, requestObject, repliesOf, type Fields } from '../schemas/common.js';
import { nextEventLoopTurn } from '../lookups/scheduling.js';

type Query = Record<string, unknown>;

/** A query string is flat, so each weight is a parameter of its own: `weights.synonym=0.3`. */
function flatten({ weights, ...options }: Fields): Fields {
  if (weights) for (const kind of WEIGHTED_KINDS) options[`weights.${kind}`] = FRACTION;
  return options;
}

function gatherWeights(query: Query): Query {
  let weights: Query | undefined;
  for (const name in query)
    if (name.startsWith('weights.')) (weights ??= {})[name.slice('weights.'.length)] = query[name];
  return weights ? { ...query, weights } : query;
}

/** `kinds=a,b` is the same as `kinds=a&kinds=b`. */
function splitKinds(
  { query }: FastifyRequest<{ Querystring: Query }>,
  _: unknown,
  done: () => void,
): void {
  const kinds = query.kinds as string | string[] | undefined;
  if (kinds !== undefined) query.kinds = String(kinds).split(',');
  done();
}

function addTermRoute(
  app: FastifyInstance,
  ds: DictoSaurus,
  name: string,
  lookup: LookupEndpoint,
  cache: ReplyCache,
): void {
  const { summary, required, options, result } = lookup;
  app.get<{ Querystring: Query }>(
    `/v1/${name}`,
    {
      schema: {
        operationId: name,
        summary,
        querystring: requestObject(required, flatten(options)),
        response: repliesOf(result),
      },
      preValidation: options.kinds ? [splitKinds] : [],
    },
    async ({ url, query }, reply) => {
      const { body, etag } = await cache.get(url, () =>
        nextEventLoopTurn().then(() =>
          lookup.run(ds, gatherWeights(query) as unknown as LookupInput),
        ),
      );
      reply.type('application/json; charset=utf-8').header('etag', etag);
      return body;
    },
  );
}

function addTextRoute(
  app: FastifyInstance,
  ds: DictoSaurus,
  name: string,
  lookup: LookupEndpoint,
): void {
  const { summary, required, options, result } = lookup;
  app.post<{ Body: LookupInput }>(
    `/v1/${name}`,
    {
      schema: {
        operationId: name,
        summary,
        querystring: requestObject({}),
        body: requestObject(required, options),
        response: repliesOf(result),
      },
    },
    ({ body }, reply) =>
      sendLongReply(reply, body.text.length, (signal) => resultJsonOf(ds, name, body, signal)),
  );
}

export function addLookupRoutes(app: FastifyInstance, ds: DictoSaurus): void {
  const cache = new ReplyCache(ds);
  for (const [name, lookup] of Object.entries(LOOKUP_ENDPOINTS))
    (lookup.required.text ? addTextRoute : addTermRoute)(app, ds, name, lookup, cache);
}
