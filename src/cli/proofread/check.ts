import type { DictoSaurus } from '../../dictosaurus.js';
import { EXIT, exitWith, write } from '../output.js';
import { textOptionsFor, textOf } from '../standard-input.js';
import { optionsFor, type Flags } from './flags.js';
import { Places } from './places.js';
import { reportFor } from './reports.js';

export async function check(ds: DictoSaurus, file: string, flags: Flags): Promise<void> {
  const places = new Places();
  const report = reportFor(flags);
  const chunks = places.watch(textOf(file, textOptionsFor(ds, flags.encoding)));
  let offset = 0;
  for await (const { text, corrections } of ds.correctStream(chunks, optionsFor(file, flags))) {
    if (corrections.length > 0) {
      exitWith(EXIT.notFound);
      await write(
        corrections.map((each) => report(file, places.at(each.start, each.end), each)).join(''),
      );
    }
    offset += corrections.reduce(
      (length, { original, replacement }) =>
        length + original.length - (replacement ?? original).length,
      text.length,
    );
    places.at(offset);
  }
}
