import type { FastifyInstance } from 'fastify';
import { codeOf } from '../common/errors.js';
import type { DictoSaurus } from '../dictosaurus.js';
import { isEdit, type Editing } from './edit-routes.js';
import { objectOf, repliesOf } from './schemas.js';

export function addHealth(app: FastifyInstance, ds: DictoSaurus, editing?: Editing): void {
  // A file that is copied over shows only against the last state that was seen. So the reader looks
  // after each edit, and what the writer alone has found is kept.
  let replacement: Error | undefined;
  if (editing) {
    app.addHook('onSend', ({ method, routeOptions }, { statusCode }, payload, done) => {
      try {
        if (statusCode < 300 && isEdit(method, routeOptions.url)) ds.dictionary.access.check?.();
      } catch {
        // The edit was made. The next check fails in the same way.
      }
      done(null, payload);
    });
    app.addHook('onError', (_request, _reply, error, done) => {
      if (codeOf(error) === 'DATABASE_REPLACED') replacement = error;
      done();
    });
  }
  const schema = {
    operationId: 'health',
    summary: 'Whether lookups can be answered',
    response: repliesOf(objectOf({ status: { type: 'string', enum: ['ok'] } })),
  };
  app.get('/health', { schema }, async () => {
    if (replacement) throw replacement;
    ds.dictionary.access.check?.();
    await ds.isWord('health');
    await editing?.vocabulary.checkWriters?.();
    return { status: 'ok' };
  });
}
