import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { codeOf, DictoSaurusError } from '../../common/errors.js';
import { packageFile } from '../../files/package-files.js';
import { proseOf, type ProseReader } from '../../markup/formats.js';
import { ProseView } from '../../markup/prose-view.js';
import { PARSING } from '../limits.js';
import type { ParseOutcome, ParseRequest } from './markup-worker.js';

/** Even where a parser's time grows with the square of the length, this much takes a few ms. */
const LONGEST_IN_PLACE = 2000;

/** A few threads are kept for the next document, unless a long one has swollen their heaps. */
const MOST_IDLE = 4;
const LONGEST_BEFORE_IDLE = 200_000;

const idle: Worker[] = [];

const tooIntricate = (what: string): DictoSaurusError =>
  new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `The markup takes over ${what} to parse. Split it, or read it as plain text.`,
  );

async function ask(request: ParseRequest, signal: AbortSignal): Promise<ParseOutcome> {
  const worker =
    idle.pop() ??
    new Worker(packageFile('dist/markup-worker.js'), {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: PARSING.heapMegabytes },
    });
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, PARSING.ms);
  signal.addEventListener('abort', abort);
  let isKept = false;
  try {
    worker.postMessage(request);
    const [answer] = (await once(worker, 'message', stop)) as [ParseOutcome];
    isKept = request.source.length <= LONGEST_BEFORE_IDLE && idle.length < MOST_IDLE;
    return answer;
  } catch (error) {
    if (stop.signal.aborted) throw tooIntricate(`${PARSING.ms / 1000} s`);
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw tooIntricate('the memory that it may use');
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    worker.unref();
    if (isKept) idle.push(worker);
    else await worker.on('error', () => {}).terminate();
  }
}

/** A parser cannot pause within a paragraph or a tag, so all but short markup goes to a thread. */
export function threadedReader(signal: AbortSignal): ProseReader {
  return async (source, format) => {
    if (source.length <= LONGEST_IN_PLACE) return proseOf(source, format);
    const answer = await ask({ source, format }, signal);
    if ('view' in answer) return ProseView.unpacked(source, answer.view);
    const { code, message } = answer;
    throw code ? new DictoSaurusError(code, message) : new Error(message);
  };
}
