import { PieceCutter, type Piece } from './pieces.js';

/** A line that may open or close a Markdown code block, or the rest of a word broken at a line end. */
const MARK =
  /(?<=[\r\n])[ \t]*(?<fence>`{3,}|~{3,})(?<info>[^\r\n]*)|(?<=[\r\n])(?<=\p{L}-(?:\r\n?|\n))[ \t]*\p{Ll}[\p{L}\p{M}]*/gu;

/** Enough of the text before a piece for `MARK` to look behind. */
const LOOK_BEHIND = 5;

/** Bare tildes are as often a heading's underline, which nothing would close. */
function opensBlock(fence: string, info: string): boolean {
  return fence.startsWith('`') ? !info.includes('`') : /^ ?\w+\s*$/.test(info);
}

/** Makes opaque what can only be told from the lines before it: code blocks, and broken words. */
export class VerbatimCutter {
  readonly #cutter = new PieceCutter();
  readonly #hasFences: boolean;
  #before = '\n';
  #openFence = '';

  constructor({ fences = true } = {}) {
    this.#hasFences = fences;
  }

  /** The pieces that a chunk completes. */
  *cut(chunk: string, isLast: boolean): Generator<Piece> {
    for (const piece of this.#cutter.cut(chunk, isLast)) yield* this.#partsOf(piece);
  }

  #partsOf(piece: Piece): Piece[] {
    const text = this.#before + piece.text;
    const parts: Piece[] = [];
    let start = this.#before.length;
    const cut = (end: number, opaque: boolean): void => {
      if (end > start) parts.push({ text: text.slice(start, end), opaque });
      start = end;
    };
    MARK.lastIndex = start;
    for (let mark; !piece.opaque && (mark = MARK.exec(text));) {
      const { fence, info = '' } = mark.groups as { fence?: string; info?: string };
      if (this.#openFence !== '') {
        if (!fence?.startsWith(this.#openFence) || info.trim() !== '') continue;
        this.#openFence = '';
      } else {
        if (fence && !(this.#hasFences && opensBlock(fence, info))) continue;
        cut(mark.index, false);
        this.#openFence = fence ?? '';
      }
      cut(MARK.lastIndex, true);
    }
    cut(text.length, piece.opaque || this.#openFence !== '');
    this.#before = text.slice(-LOOK_BEHIND);
    return parts;
  }
}
