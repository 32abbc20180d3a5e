const [LF, CR, BYTE_ORDER_MARK] = [0x0a, 0x0d, 0xfeff];

/** How much of a line is kept on each side of a word. */
const REACH = 40;

export interface Place {
  line: number;
  column: number;
  /** The nearest part of the line, on each side. */
  before: string;
  after: string;
}

/** Turns offsets in a stream into lines and columns, and holds only the text not yet passed. */
export class Places {
  #behind = '';
  #ahead = '';
  #offset = 0;
  #line = 1;
  #column = 1;
  #last = 0;

  async *watch(chunks: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const chunk of chunks) {
      this.#ahead += chunk;
      yield chunk;
    }
  }

  /** Offsets must not go back. Both count from 1, and a column is a code point. */
  at(offset: number, end = offset): Place {
    const ahead = this.#ahead;
    const length = offset - this.#offset;
    for (let i = 0; i < length; i++) {
      const unit = ahead.charCodeAt(i);
      if (unit === CR || unit === LF) {
        if (unit === CR || this.#last !== CR) this.#line++;
        this.#column = 1;
      } else if (unit !== BYTE_ORDER_MARK && (unit & 0xfc00) !== 0xdc00) {
        this.#column++;
      }
      this.#last = unit;
    }
    this.#behind = (this.#behind + ahead.slice(Math.max(0, length - REACH), length)).slice(-REACH);
    this.#ahead = ahead.slice(length);
    this.#offset = offset;
    const following = this.#ahead.slice(end - offset, end - offset + REACH);
    return {
      line: this.#line,
      column: this.#column,
      before: this.#behind.replace(/^.*[\r\n]|^[\udc00-\udfff]/s, ''),
      after: following.replace(/[\r\n].*|[\ud800-\udbff]$/s, ''),
    };
  }
}
