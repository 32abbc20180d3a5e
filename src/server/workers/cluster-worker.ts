import cluster from 'node:cluster';
import type { FastifyInstance } from 'fastify';
import { DictoSaurus } from '../../dictosaurus.js';
import { isEdit } from '../routes/edits.js';
import { causeOf } from '../log.js';
import type { ShareMetrics } from '../routes/metrics.js';
import { Channel, type Handlers } from './channel.js';

/** This process as one of the workers. Node ends it if the primary dies. */
export class ClusterWorker {
  readonly #handlers: Handlers = { committed: () => DictoSaurus.refresh() };
  readonly #channel = new Channel(cluster.worker!, this.#handlers);

  readonly askedToStop = new Promise<void>((resolve) => (this.#handlers.stop = () => resolve()));

  readonly shareMetrics: ShareMetrics = (read) => {
    this.#handlers.metrics = read;
    return () => this.#channel.ask('metrics') as ReturnType<ReturnType<ShareMetrics>>;
  };

  /** Runs the service, and leaves it to the primary to report a failure. */
  async run(serve: () => Promise<void>): Promise<void> {
    try {
      await serve();
    } catch (error) {
      await this.#channel.ask('failed', causeOf(error as Error));
    }
    cluster.worker!.disconnect();
  }

  /** Holds an edit's reply back until every worker knows that PostgreSQL has changed. */
  announceEdits(app: FastifyInstance): void {
    app.addHook('onSend', ({ method, routeOptions }, { statusCode }, _, done) => {
      if (statusCode >= 300 || !isEdit(method, routeOptions.url)) return done();
      void this.#channel.ask('committed').then(() => done());
    });
  }

  /** Joins before it listens, so that it answers nothing while it could miss an edit. */
  async listen(listen: () => Promise<string>): Promise<void> {
    await this.#channel.ask('joined');
    DictoSaurus.refresh();
    await this.#channel.ask('listening', await listen());
  }
}
