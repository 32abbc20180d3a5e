import type { FastifyInstance } from 'fastify';
import { sendFailure } from '../replies/failures.js';
import { DRAIN_MS } from '../limits.js';

/**
 * Makes `close` wait until the replies under way have been sent in full. Node's own would cut off
 * one that is still being written to a slow client, and then wait for idle connections to expire.
 */
export function drainOnClose(app: FastifyInstance): void {
  let underWay = 0;
  let onDrained: (() => void) | undefined;
  const finish = (): void => {
    if (--underWay === 0) onDrained?.();
  };
  app.addHook('onRequest', (_, reply, done) => {
    if (onDrained) return sendFailure(reply, [503, 'CLOSED', 'The service is stopping.']);
    underWay++;
    reply.raw.on('close', finish);
    done();
  });
  app.addHook('preClose', async () => {
    await new Promise<void>((resolve) => {
      onDrained = resolve;
      if (underWay === 0) resolve();
      else setTimeout(resolve, DRAIN_MS).unref();
    });
  });
}
