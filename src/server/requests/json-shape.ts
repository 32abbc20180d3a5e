import { MAX_BODY_DEPTH, MAX_BODY_FIELDS, MAX_BODY_VALUES } from '../limits.js';

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,:[]{}');

/** Measures JSON as it arrives. `JSON.parse` cannot pause, and takes seconds over a million values. */
export class JsonShape {
  values = 0;
  /** The number of fields so far in each list or object that is open. */
  readonly #open: number[] = [];
  #isInString = false;
  #isEscaped = false;

  /** Says which limit has been passed, if one has. Bad syntax is left to the parser. */
  read(bytes: Buffer): string | undefined {
    const open = this.#open;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (this.#isEscaped) this.#isEscaped = false;
      else if (byte === QUOTE) this.#isInString = !this.#isInString;
      else if (this.#isInString) this.#isEscaped = byte === BACKSLASH;
      else if (byte === COMMA) this.values++;
      else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) open.pop();
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
        this.values++;
        if (open.push(0) > MAX_BODY_DEPTH)
          return `The body is nested over ${MAX_BODY_DEPTH} deep, which no route takes.`;
      } else if (byte === COLON && open.length > 0 && ++open[open.length - 1] > MAX_BODY_FIELDS)
        return `The body has an object with over ${MAX_BODY_FIELDS} fields, which no route takes.`;
    }
    return this.values > MAX_BODY_VALUES
      ? `The body is over the limit of ${MAX_BODY_VALUES} values. Split it.`
      : undefined;
  }
}
