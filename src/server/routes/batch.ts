import type { FastifyInstance } from 'fastify';
import { DictoSaurusError } from '../../common/errors.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { resultJsonOf } from '../lookups/result-json.js';
import { LOOKUP_SIZE, MAX_BATCH, MAX_TEXT_LENGTH } from '../limits.js';
import { itemsOf } from '../replies/long-json.js';
import { sendLongReply } from '../replies/long-replies.js';
import { LOOKUP_ENDPOINTS, type LookupInput } from '../lookups/endpoints.js';
import { listOf, requestObject, repliesOf, replyObject, STRING } from '../schemas/common.js';
import { groupsOf } from '../lookups/scheduling.js';

type Item = LookupInput & { lookup: string };

const ITEM = {
  type: 'object',
  required: ['lookup'],
  properties: { lookup: { ...STRING, enum: Object.keys(LOOKUP_ENDPOINTS) } },
  // One condition for each lookup, so that an error is about the lookup that was named.
  allOf: Object.entries(LOOKUP_ENDPOINTS).map(([name, { required, options }]) => ({
    if: { required: ['lookup'], properties: { lookup: { const: name } } },
    then: requestObject({ lookup: STRING, ...required }, options),
  })),
};

function checkLength(items: Item[]): number {
  const length = items.reduce((sum, { text = '' }) => sum + text.length, 0);
  if (length <= MAX_TEXT_LENGTH) return length;
  throw new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `The texts of the batch have ${length} characters, and the limit is ${MAX_TEXT_LENGTH}. Split the batch.`,
  );
}

/** A word or a short query is light. A long one, a high limit or a scan of the vocabulary is not. */
function weightOf({ lookup, term, text = term, limit = 0 }: Item): number {
  return LOOKUP_ENDPOINTS[lookup].scans ? Infinity : Math.max(1, text.length / 16, limit / 50);
}

async function* resultsOf(
  ds: DictoSaurus,
  items: Item[],
  signal: AbortSignal,
): AsyncGenerator<string> {
  let separator = '';
  yield '{"results":[';
  for (const group of groupsOf(items, weightOf)) {
    const [first] = group;
    yield separator;
    separator = ',';
    if (group.length === 1) yield* resultJsonOf(ds, first.lookup, first, signal);
    else
      yield* itemsOf(
        await Promise.all(group.map((item) => LOOKUP_ENDPOINTS[item.lookup].run(ds, item))),
      );
  }
  yield ']}';
}

export function addBatchRoute(app: FastifyInstance, ds: DictoSaurus): void {
  const results = new Set(Object.values(LOOKUP_ENDPOINTS).map(({ result }) => result));
  app.post<{ Body: { requests: Item[] } }>(
    '/v1/batch',
    {
      schema: {
        operationId: 'batch',
        summary: 'Many lookups of any kinds, answered in order',
        querystring: requestObject({}),
        body: requestObject({ requests: { ...listOf(ITEM), maxItems: MAX_BATCH } }),
        response: repliesOf(replyObject({ results: listOf({ anyOf: [...results] }) })),
      },
    },
    async ({ body: { requests } }, reply) => {
      const size = checkLength(requests) + LOOKUP_SIZE * requests.length;
      return sendLongReply(reply, size, (signal) => resultsOf(ds, requests, signal));
    },
  );
}
