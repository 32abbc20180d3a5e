import { invalidArgument } from '../common/arguments.js';
import type { DictoSaurus } from '../dictosaurus.js';

/** Judged by shape: importing the class would load SQLite for those who only write queries. */
export function checkDictoSaurus(ds: DictoSaurus): DictoSaurus {
  if (typeof ds?.expandTerm === 'function') return ds;
  throw invalidArgument('ds', 'an awaited DictoSaurus', ds);
}
