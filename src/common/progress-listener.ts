import { callbackFailed, type DictoSaurusError } from './errors.js';

/** Not for ever: a listener's promise may itself be waiting for the work to end. */
const SETTLE_MS = 2000;

/** A callback of the user's that is told of some work, and stops it by throwing or by rejecting. */
export class Listener<News> {
  readonly #name: string;
  readonly #callback?: (news: News) => unknown;
  readonly #pending = new Set<Promise<unknown>>();
  #failure?: DictoSaurusError;
  #isOver = false;

  constructor(name: string, callback?: (news: News) => unknown) {
    this.#name = name;
    this.#callback = callback;
  }

  tell(news: News): void {
    if (this.#failure) throw this.#failure;
    let result;
    try {
      result = this.#callback?.(news);
    } catch (cause) {
      throw this.#fail(cause);
    }
    if (result === undefined) return;
    const pending: Promise<unknown> = Promise.resolve(result)
      .catch((cause: unknown) => this.#fail(cause))
      .finally(() => this.#pending.delete(pending));
    this.#pending.add(pending);
  }

  /** Fails if the listener did, whatever the work made of that failure. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    let timer;
    try {
      const result = await work();
      const enough = new Promise((resolve) => (timer = setTimeout(resolve, SETTLE_MS)));
      await Promise.race([Promise.all(this.#pending), enough]);
      if (this.#failure) throw this.#failure;
      return result;
    } catch (error) {
      throw this.#failure ?? error;
    } finally {
      clearTimeout(timer);
      this.#isOver = true;
    }
  }

  #fail(cause: unknown): DictoSaurusError {
    if (this.#failure) return this.#failure;
    this.#failure = callbackFailed(this.#name, cause);
    if (this.#isOver) process.emitWarning(this.#failure);
    return this.#failure;
  }
}
