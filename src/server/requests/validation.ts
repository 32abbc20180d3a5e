import { Ajv, type ErrorObject } from 'ajv';
import type { FastifyInstance } from 'fastify';
import { DictoSaurusError } from '../../common/errors.js';
import { addBodyParser } from './bodies.js';

const invalid = (message: string): DictoSaurusError =>
  new DictoSaurusError('INVALID_ARGUMENT', message);

/** `/requests/2/term` becomes `requests[2].term`. */
function placeOf(path: string, field?: string): string {
  const place = path.replace(/\/(\d+)/g, '[$1]').replaceAll('/', '.');
  return (field === undefined ? place : `${place}.${field.slice(0, 60)}`).slice(1) || 'The body';
}

function explain({ keyword, instancePath, params, message, ...rest }: ErrorObject): Error {
  const place = placeOf(instancePath);
  switch (keyword) {
    case 'additionalProperties': {
      const known = Object.keys(rest.parentSchema!.properties as object);
      const unknown = Object.keys(rest.data as object).filter((name) => !known.includes(name));
      const names = unknown.slice(0, 10).map((name) => `"${placeOf(instancePath, name)}"`);
      return invalid(
        `Not supported: ${names.join(', ')}. Supported here: ${known.join(', ') || 'none'}.`,
      );
    }
    case 'required':
      return invalid(`${placeOf(instancePath, params.missingProperty as string)} is missing.`);
    case 'enum':
      return invalid(`${place} must be one of ${(params.allowedValues as string[]).join(', ')}.`);
    case 'maxLength':
    case 'maxItems':
      return new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `${place} has ${(rest.data as string).length} ${keyword === 'maxItems' ? 'items' : 'characters'}, and the limit is ${params.limit}. Shorten or split it.`,
      );
    default:
      return invalid(`${place} ${message}.`);
  }
}

/** Fastify's parser leaves a bad escape as it is, and the wrong word would be looked up. */
function checkEscapes(url: string): void {
  try {
    if (url.includes('%')) decodeURIComponent(url);
  } catch {
    throw invalid('The query string is not percent-encoded UTF-8.');
  }
}

/** Refuses, by name, whatever a route's schema does not describe. */
export function addValidation(app: FastifyInstance): void {
  // Lengths are in UTF-16 units, as in the library.
  const settings = { verbose: true, allowUnionTypes: true, unicode: false, logger: false } as const;
  const forBodies = new Ajv(settings);
  // With strict numbers, `limit=Infinity` would be coerced and then skip its maximum.
  const forQueries = new Ajv({ ...settings, coerceTypes: true, strictNumbers: false });
  app.setValidatorCompiler(({ schema, httpPart }) =>
    (httpPart === 'body' ? forBodies : forQueries).compile(schema),
  );
  app.setSchemaErrorFormatter(([error]) => explain(error as ErrorObject));
  addBodyParser(app);
  app.addHook('preValidation', (request, _, done) => {
    checkEscapes(request.url);
    done();
  });
}
