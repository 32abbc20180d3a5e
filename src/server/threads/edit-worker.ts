// The thread that edit-thread.ts starts. It holds the vocabulary, and answers one message for each call.
import { parentPort, workerData } from 'node:worker_threads';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { EditOutcome, EditCall } from './edit-thread.js';

const opening = Vocabulary.open(workerData as string);

async function answer({ id, method, parameters }: EditCall): Promise<EditOutcome> {
  try {
    const vocabulary = await opening;
    if (method === undefined) return { id };
    const edit = vocabulary[method].bind(vocabulary) as (...all: unknown[]) => Promise<unknown>;
    return { id, result: await edit(...parameters) };
  } catch (error) {
    const code = error instanceof DictoSaurusError ? error.code : undefined;
    return { id, failure: { code, message: messageOf(error) } };
  }
}

// The first call is told if it failed.
opening.catch(() => undefined);
parentPort!.on('message', (call: EditCall) => {
  void answer(call).then((reply) => parentPort!.postMessage(reply));
});
