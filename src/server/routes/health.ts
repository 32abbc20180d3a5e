import type { FastifyInstance } from 'fastify';
import { codeOf } from '../../common/errors.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { isEdit, type Editing } from './edits.js';
import { replyObject, repliesOf } from '../schemas/common.js';

export function addHealth(app: FastifyInstance, ds: DictoSaurus, editing?: Editing): void {
  // A file that is copied over shows only against the last state that was seen. So the reader looks
  // after each edit, and what the writer alone has found is kept.
  let replacement: Error | undefined;
  if (editing) {
    app.addHook('onSend', ({ method, routeOptions }, { statusCode }, payload, done) => {
      // The edit was made, whatever this finds. The next check fails in the same way.
      if (statusCode < 300 && isEdit(method, routeOptions.url)) ds.checkFile().catch(() => {});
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
    response: repliesOf(replyObject({ status: { type: 'string', enum: ['ok'] } })),
  };
  app.get('/health', { schema }, async () => {
    if (replacement) throw replacement;
    await ds.checkFile();
    await ds.isWord('health');
    await editing?.vocabulary.checkWriters();
    return { status: 'ok' };
  });
}
