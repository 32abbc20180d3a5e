// The thread in which the service parses markup. See markup-threads.ts.
import { parentPort } from 'node:worker_threads';
import { DictoSaurusError, messageOf, type ErrorCode } from '../../common/errors.js';
import { proseOf, type MarkupFormat } from '../../markup/formats.js';
import type { PackedView } from '../../markup/prose-view.js';

export interface ParseRequest {
  source: string;
  format: MarkupFormat;
}

export type ParseOutcome = { view: PackedView } | { code?: ErrorCode; message: string };

async function answerTo({ source, format }: ParseRequest): Promise<ParseOutcome> {
  try {
    return { view: (await proseOf(source, format)).packed() };
  } catch (error) {
    const code = error instanceof DictoSaurusError ? error.code : undefined;
    return { code, message: messageOf(error) };
  }
}

parentPort!.on('message', (request: ParseRequest) => {
  void answerTo(request).then((answer) => parentPort!.postMessage(answer));
});
