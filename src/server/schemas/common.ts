import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { EXPANSION_KINDS } from '../../expansion/expansion.js';
import { PARTS_OF_SPEECH } from '../../repository/types.js';

export type Schema = Record<string, unknown>;
export type Fields = Record<string, Schema>;

export const STRING = { type: 'string' };
export const INTEGER = { type: 'integer' };
export const NUMBER = { type: 'number' };
export const BOOLEAN = { type: 'boolean' };
export const FRACTION = { type: 'number', minimum: 0, maximum: 1 };
export const TERM = { type: 'string', maxLength: MAX_TERM_LENGTH };
export const PART_OF_SPEECH = { type: 'string', enum: PARTS_OF_SPEECH };
export const KIND = { type: 'string', enum: EXPANSION_KINDS };

export function listOf(items: Schema): Schema {
  return { type: 'array', items };
}

/** An object in a reply, to which a later release may add fields. */
export function replyObject(required: Fields, optional: Fields = {}): Schema {
  return {
    type: 'object',
    required: Object.keys(required),
    properties: { ...required, ...optional },
  };
}

/** An object in a request, with these fields and no others. */
export function requestObject(required: Fields, optional: Fields = {}): Schema {
  return { ...replyObject(required, optional), additionalProperties: false };
}

/** The replies of a route, for the OpenAPI document. One with no result answers 204. */
export function repliesOf(result?: Schema): Fields {
  return {
    [result ? 200 : 204]: { description: 'Done', ...(result ?? { type: 'null' }) },
    default: {
      description: 'Refused or failed',
      ...replyObject({ error: replyObject({ code: STRING, message: STRING }) }),
    },
  };
}
