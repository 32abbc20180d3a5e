import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { caseFold, type Fold } from '../../text/fold.js';
import type { ReadContext } from '../reader.js';
import { bounded, tidyTerm, MAX_DEFINITION_LENGTH, tidyText } from './tidying.js';

interface OmissionCount {
  count: number;
  line: number;
  example: string;
}

/** What a bulk file holds that cannot be used. Each kind gets one warning, not thousands. */
export class Omissions {
  readonly #tallies = new Map<string, OmissionCount>();
  readonly #file: string;
  readonly #context: ReadContext;
  readonly #fold: Fold;

  constructor(file: string, context: ReadContext) {
    this.#file = file;
    this.#context = context;
    this.#fold = bounded(caseFold(context.language));
  }

  /** `what` opens the warning: "Skipped entries of other languages". */
  note(what: string, example: string, line: number): void {
    const tally = this.#tallies.get(what);
    if (tally) tally.count++;
    else this.#tallies.set(what, { count: 1, line, example: example.slice(0, 40) });
  }

  /** Whether the writer will take this term. If not, it is noted. */
  keepsTerm(term: string, line: number): boolean {
    const key = this.#fold(term);
    const isLong = Math.max(key.length, tidyTerm(term).length) > MAX_TERM_LENGTH;
    if (isLong) this.note(`Skipped terms of over ${MAX_TERM_LENGTH} characters`, term, line);
    else if (key === '') this.note('Skipped blank terms', '', line);
    return !isLong && key !== '';
  }

  /** The same for a definition or an example. */
  keepsText(text: string, line: number): boolean {
    if (tidyText(text).length <= MAX_DEFINITION_LENGTH) return true;
    const limit = MAX_DEFINITION_LENGTH.toLocaleString('en');
    this.note(`Skipped definitions and examples of over ${limit} characters`, text, line);
    return false;
  }

  report(): void {
    for (const [what, { count, line, example }] of this.#tallies) {
      const first = example && ` ("${example}")`;
      const message = `${what}: ${count.toLocaleString('en')}, the first on this line${first}.`;
      this.#context.warn({ file: this.#file, line, message });
    }
  }
}
