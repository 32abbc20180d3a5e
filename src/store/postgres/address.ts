import { DictoSaurusError } from '../../common/errors.js';

/** Where in a PostgreSQL server a vocabulary is. */
export interface Address {
  /** For the driver. */
  url: string;
  schema: string;
  /** For messages, without the password or any parameter but the schema. */
  name: string;
}

const DEFAULT_SCHEMA = 'dictosaurus';

function invalid(cause: string): DictoSaurusError {
  // The URL is not repeated, since its password cannot be found and hidden.
  return new DictoSaurusError('INVALID_ARGUMENT', `The PostgreSQL URL ${cause}.`);
}

export function addressOf(location: string): Address {
  // `postgres://user@/db?host=/run/postgresql` names a socket, and no host.
  const hostless = /^[^/]*\/\/[^/]*@\//.test(location);
  const text = hostless ? location.replace('@/', '@localhost/') : location;
  if (!URL.canParse(text) || /@/.test(new URL(text).pathname) || new URL(text).hash !== '') {
    throw invalid(
      'is malformed. Write postgres://user:password@host:5432/database, and percent-encode any / ? # or @ in the password',
    );
  }
  const url = new URL(text);
  const schema = url.searchParams.get('schema') ?? DEFAULT_SCHEMA;
  if (!/^[a-z_][a-z0-9_]{0,62}$/.test(schema))
    throw invalid('has a schema that is not lower-case letters, digits and underscores');
  const suffix = schema === DEFAULT_SCHEMA ? '' : `?schema=${schema}`;
  return { url: location, schema, name: `${url.protocol}//${url.host}${url.pathname}${suffix}` };
}
