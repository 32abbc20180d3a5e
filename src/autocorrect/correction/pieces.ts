import type { Span } from '../../markup/parts.js';

/** UTF-16 units that are corrected at a time. A longer run without a space is no word or address. */
const PIECE_LENGTH = 16_384;

export interface Piece {
  text: string;
  /** It is passed on unread, as the parts of an overlong run are. */
  opaque: boolean;
}

function lastSpaceIn(text: string): number {
  let at = text.length - 1;
  while (at >= 0 && !/\s/.test(text[at])) at--;
  return at;
}

/**
 * Cuts a stream of text at line ends, and within a long line at spaces. No line is cut differently
 * for arriving in other chunks, so a stream is corrected exactly as the whole text would be.
 */
export class PieceCutter {
  #rest = '';
  #inLongRun = false;

  /** The pieces that a chunk completes. */
  *cut(chunk: string, isLast: boolean): Generator<Piece> {
    this.#rest += chunk;
    while (this.#rest !== '') {
      const rest = this.#rest;
      const window = rest.slice(0, PIECE_LENGTH);
      let end: number;
      let opaque = this.#inLongRun;
      if (opaque) {
        end = window.search(/\s/);
        this.#inLongRun = end < 0;
        if (end < 0) end = window.length;
      } else {
        end = Math.max(window.lastIndexOf('\n'), window.lastIndexOf('\r')) + 1;
        if (end === 0 && window.length < PIECE_LENGTH) break;
        end ||= lastSpaceIn(window) + 1;
        opaque = this.#inLongRun = end === 0;
      }
      // A piece must be whole characters, since it may be encoded by itself.
      if (opaque && /[\ud800-\udbff]/.test(window[end - 1] ?? '') && end < rest.length) end++;
      this.#rest = rest.slice(end);
      if (end > 0) yield { text: rest.slice(0, end), opaque };
    }
    if (isLast && this.#rest !== '') yield { text: this.#rest, opaque: false };
  }
}

/** Cuts a piece so that some spans of it, sorted by their starts, are opaque. */
export function* withOpaqueSpans({ text, opaque }: Piece, spans: Span[]): Generator<Piece> {
  let cut = 0;
  for (const { start, end } of spans) {
    if (start > cut) yield { text: text.slice(cut, start), opaque };
    cut = Math.max(cut, start);
    if (end > cut) yield { text: text.slice(cut, end), opaque: true };
    cut = Math.max(cut, end);
  }
  if (cut < text.length) yield { text: text.slice(cut), opaque };
}
