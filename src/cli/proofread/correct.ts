import type { CorrectedText } from '../../autocorrect/correction/corrections.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { write } from '../output.js';
import { textOptionsFor, textOf } from '../standard-input.js';
import { optionsFor, type Flags } from './flags.js';

/** The library's result, with the text written as it comes. Only the corrections are held. */
async function writeJson(pieces: AsyncIterable<CorrectedText>): Promise<void> {
  const corrections: string[] = [];
  let opening = '{"text":"';
  for await (const piece of pieces) {
    await write(opening + JSON.stringify(piece.text).slice(1, -1));
    opening = '';
    if (piece.corrections.length > 0)
      corrections.push(JSON.stringify(piece.corrections).slice(1, -1));
  }
  await write(`${opening}","corrections":[`);
  for (const [index, batch] of corrections.entries()) await write(index > 0 ? `,${batch}` : batch);
  await write(']}\n');
}

export async function correct(ds: DictoSaurus, file: string, flags: Flags): Promise<void> {
  const pieces = ds.correctStream(
    textOf(file, textOptionsFor(ds, flags.encoding)),
    optionsFor(file, flags),
  );
  if (flags.json) return writeJson(pieces);
  for await (const { text } of pieces) await write(text);
}
