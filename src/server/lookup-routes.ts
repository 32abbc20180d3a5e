import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { DictoSaurus } from '../dictosaurus.js';
import { answerOf } from './answers.js';
import { sendLongReply } from './long-replies.js';
import { LOOKUPS, WEIGHTED_KINDS, type Input, type Lookup } from './lookups.js';
import { cachedReply } from './reply-cache.js';
import { FRACTION, objectOf, repliesOf, type Fields } from './schemas.js';
import { nextTurn } from './turns.js';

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

function addTermRoute(app: FastifyInstance, ds: DictoSaurus, name: string, lookup: Lookup): void {
  const { summary, required, options, result } = lookup;
  app.get<{ Querystring: Query }>(
    `/v1/${name}`,
    {
      schema: {
        operationId: name,
        summary,
        querystring: objectOf(required, flatten(options)),
        response: repliesOf(result),
      },
      preValidation: options.kinds ? [splitKinds] : [],
    },
    async ({ url, query }, reply) => {
      const { body, etag } = await cachedReply(ds, url, () =>
        nextTurn().then(() => lookup.run(ds, gatherWeights(query) as unknown as Input)),
      );
      reply.type('application/json; charset=utf-8').header('etag', etag);
      return body;
    },
  );
}

function addTextRoute(app: FastifyInstance, ds: DictoSaurus, name: string, lookup: Lookup): void {
  const { summary, required, options, result } = lookup;
  app.post<{ Body: Input }>(
    `/v1/${name}`,
    {
      schema: {
        operationId: name,
        summary,
        querystring: objectOf({}),
        body: objectOf(required, options),
        response: repliesOf(result),
      },
    },
    ({ body }, reply) =>
      sendLongReply(reply, body.text.length, (signal) => answerOf(ds, name, body, signal)),
  );
}

export function addLookupRoutes(app: FastifyInstance, ds: DictoSaurus): void {
  for (const [name, lookup] of Object.entries(LOOKUPS))
    (lookup.required.text ? addTextRoute : addTermRoute)(app, ds, name, lookup);
}
