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

/** Cuts a text into pieces as its chunks come. It gives those that each chunk completes. */
export type CutText = (chunk: string, isLast: boolean) => Iterable<Piece>;

/** Makes opaque what can only be told from the lines before it: code blocks, and broken words. */
export function cutAroundVerbatim({ fences = true } = {}): CutText {
  const cutter = new PieceCutter();
  let before = '\n';
  let openFence = '';
  function partsOf(piece: Piece): Piece[] {
    const text = before + piece.text;
    const parts: Piece[] = [];
    let start = before.length;
    const cut = (end: number, opaque: boolean): void => {
      if (end > start) parts.push({ text: text.slice(start, end), opaque });
      start = end;
    };
    MARK.lastIndex = start;
    for (let mark; !piece.opaque && (mark = MARK.exec(text));) {
      const { fence, info = '' } = mark.groups as { fence?: string; info?: string };
      if (openFence !== '') {
        if (!fence?.startsWith(openFence) || info.trim() !== '') continue;
        openFence = '';
      } else {
        if (fence && !(fences && opensBlock(fence, info))) continue;
        cut(mark.index, false);
        openFence = fence ?? '';
      }
      cut(MARK.lastIndex, true);
    }
    cut(text.length, piece.opaque || openFence !== '');
    before = text.slice(-LOOK_BEHIND);
    return parts;
  }
  return function* (chunk, isLast) {
    for (const piece of cutter.cut(chunk, isLast)) yield* partsOf(piece);
  };
}
