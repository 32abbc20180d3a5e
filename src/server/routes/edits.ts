import type { FastifyInstance } from 'fastify';
import type { WordToAdd } from '../../vocabulary/option-checks.js';
import type {
  DefineOptions,
  RemoveOptions,
  AddSynonymsOptions,
  WordOptions,
} from '../../vocabulary/options.js';
import type { ServedVocabulary } from '../threads/edit-thread.js';
import { sendFailure } from '../replies/failures.js';
import { MAX_EDIT_TERMS } from '../limits.js';
import { SOURCES } from '../schemas/results.js';
import {
  BOOLEAN,
  listOf,
  NUMBER,
  requestObject,
  PART_OF_SPEECH,
  repliesOf,
  STRING,
  TERM,
  type Schema,
} from '../schemas/common.js';
import { requireToken } from '../requests/token.js';

export interface Editing {
  vocabulary: ServedVocabulary;
  token: string;
}

/** What a request may hold. An edit's schema lets only its own fields through. */
interface EditInput extends WordOptions, DefineOptions, AddSynonymsOptions, RemoveOptions {
  term: string;
  terms: string[];
  words: WordToAdd[];
  name: string;
}

interface EditEndpoint {
  route: [method: 'GET' | 'POST' | 'DELETE', url: string];
  operationId: string;
  summary: string;
  /** The body of a POST, and otherwise the query string. */
  input: Schema;
  result?: Schema;
  run: (vocabulary: ServedVocabulary, input: EditInput) => Promise<unknown>;
}

const source = STRING;
const count = { ...NUMBER, minimum: 0 };
const word = { ...requestObject({ term: TERM }, { count }), ...TERM, type: ['string', 'object'] };
const many = (item: Schema): Schema => ({ ...listOf(item), maxItems: MAX_EDIT_TERMS });
const remove: EditEndpoint['run'] = (vocabulary, input) => vocabulary.remove(input.term, input);

const EDIT_ENDPOINTS: EditEndpoint[] = [
  {
    route: ['POST', '/v1/words'],
    operationId: 'addWords',
    summary: 'Add words',
    input: requestObject({ words: many(word) }, { count, offensive: BOOLEAN, source }),
    run: (vocabulary, input) => vocabulary.addWords(input.words, input),
  },
  {
    route: ['DELETE', '/v1/words'],
    operationId: 'removeWord',
    summary: 'Take a word out of one source, and say whether it was there',
    input: requestObject({ term: TERM }, { source }),
    result: BOOLEAN,
    run: remove,
  },
  {
    route: ['POST', '/v1/definitions'],
    operationId: 'define',
    summary: 'Add a definition',
    input: requestObject(
      { term: TERM, definition: STRING },
      { partOfSpeech: PART_OF_SPEECH, examples: listOf(STRING), source },
    ),
    run: (vocabulary, input) => vocabulary.define(input.term, input.definition!, input),
  },
  {
    route: ['DELETE', '/v1/definitions'],
    operationId: 'removeDefinition',
    summary: 'Take a definition out of one source, and say whether it was there',
    input: requestObject({ term: TERM, definition: STRING }, { source }),
    result: BOOLEAN,
    run: remove,
  },
  {
    route: ['POST', '/v1/synonyms'],
    operationId: 'addSynonyms',
    summary: 'Make terms synonyms',
    input: requestObject(
      { terms: many(TERM) },
      { oneWay: BOOLEAN, partOfSpeech: PART_OF_SPEECH, source },
    ),
    run: (vocabulary, input) => vocabulary.addSynonyms(input.terms, input),
  },
  {
    route: ['DELETE', '/v1/synonyms'],
    operationId: 'removeSynonym',
    summary: 'Take a synonym out of one source, and say whether it was there',
    input: requestObject({ term: TERM, synonym: TERM }, { source }),
    result: BOOLEAN,
    run: remove,
  },
  {
    route: ['POST', '/v1/blocks'],
    operationId: 'block',
    summary: 'Hide a word or a synonym pair, whichever sources hold it',
    input: requestObject({ term: TERM }, { synonym: TERM, source }),
    run: (vocabulary, input) => vocabulary.block(input.term, input.synonym, input),
  },
  {
    route: ['DELETE', '/v1/blocks'],
    operationId: 'unblock',
    summary: 'Undo a block, and say whether there was one',
    input: requestObject({ term: TERM }, { synonym: TERM, source }),
    result: BOOLEAN,
    run: (vocabulary, input) => vocabulary.unblock(input.term, input.synonym, input),
  },
  {
    route: ['GET', '/v1/sources'],
    operationId: 'sources',
    summary: 'The sources, with what each holds',
    input: requestObject({}),
    result: SOURCES,
    run: (vocabulary) => vocabulary.sources(),
  },
  {
    route: ['DELETE', '/v1/sources'],
    operationId: 'removeSource',
    summary: 'Remove a source',
    input: requestObject({ name: STRING }),
    run: (vocabulary, input) => vocabulary.removeSource(input.name),
  },
];

export function isEdit(method: string, url?: string): boolean {
  return (
    method !== 'GET' && EDIT_ENDPOINTS.some(({ route }) => route[0] === method && route[1] === url)
  );
}

export function addEditRoutes(app: FastifyInstance, { vocabulary, token }: Editing): void {
  const onRequest = requireToken(token);
  for (const { route, input, result, run, ...about } of EDIT_ENDPOINTS) {
    const [method, url] = route;
    const hasBody = method === 'POST';
    app.route({
      method,
      url,
      onRequest,
      schema: {
        ...about,
        ...(hasBody ? { querystring: requestObject({}), body: input } : { querystring: input }),
        security: [{ token: [] }],
        response: repliesOf(result),
      },
      handler: async ({ body, query }, reply) => {
        // Ignoring `{ "source": … }` in a DELETE would remove the word from another source.
        if (!hasBody && body !== undefined)
          return sendFailure(reply, [
            400,
            'INVALID_ARGUMENT',
            `${method} takes a query string, and no body.`,
          ]);
        const answer = await run(vocabulary, (hasBody ? body : query) as EditInput);
        return reply.code(result ? 200 : 204).send(answer);
      },
    });
  }
}
