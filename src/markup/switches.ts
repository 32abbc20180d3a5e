import type { Steps } from '../common/steps.js';
import type { Span } from './parts.js';

const DIRECTIVE =
  /(?<![\w`])(?:dictosaurus|cspell|spell-?checker)::?[ \t]?(?:(?<switch>disable-next-line|disable-next|disable-line|disable|enable)(?![\w]|-\w)|(?:ignore(?:-?words?)?|words?)[ \t]+(?<words>.*))/gi;

const LINE_END = /[\r\n]|$/g;
const NEXT_LINE = /\S[^\r\n]*/g;

function find(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

export const holdsSwitch = (comment: string): boolean => comment.search(DIRECTIVE) >= 0;

/** Follows the comments that switch checking off, through a text that may come in whole lines. */
export class Switches {
  #isOff = false;
  #skipsNextLine = false;
  /** Each ignored word, and where it was first named. */
  readonly #ignored = new Map<string, number>();
  #offset = 0;

  /** The spans of the next piece of text that are not to be checked, by their starts. */
  *read(text: string, comments: Span[]): Steps<Span[]> {
    const spans: Span[] = [];
    let skippedAfter = -1;
    const skipLineAfter = (index: number): void => {
      if (index === skippedAfter) return;
      skippedAfter = index;
      const line = find(NEXT_LINE, text, index);
      if (line) spans.push({ start: line.index, end: NEXT_LINE.lastIndex });
      this.#skipsNextLine = !line;
    };
    if (this.#skipsNextLine) skipLineAfter(0);
    let offSince = 0;
    let line = { start: 0, end: -1 };
    for (const comment of comments) {
      for (const match of text.slice(comment.start, comment.end).matchAll(DIRECTIVE)) {
        yield;
        const start = comment.start + match.index;
        spans.push({ start, end: start + match[0].length });
        if (start > line.end) line = lineAround(text, start);
        const name = match.groups!.switch?.toLowerCase();
        if (name === undefined) yield* this.#ignore(match.groups!.words, this.#offset + start);
        else if (name === 'disable-line') spans.push(line);
        else if (name.startsWith('disable-next')) skipLineAfter(line.end);
        else if (this.#isOff !== (name === 'disable')) {
          if (this.#isOff) spans.push({ start: offSince, end: start });
          this.#isOff = !this.#isOff;
          offSince = start;
        }
      }
    }
    if (this.#isOff) spans.push({ start: offSince, end: text.length });
    this.#offset += text.length;
    return spans.sort((a, b) => a.start - b.start);
  }

  /** Whether a comment names the word, anywhere or before some place in the whole text. */
  ignores(word: string, before = Infinity): boolean {
    return (this.#ignored.get(word.toLowerCase()) ?? Infinity) < before;
  }

  *#ignore(list: string, place: number): Steps<void> {
    for (const [word] of list.toLowerCase().matchAll(/[\p{L}\p{M}\p{N}]+(?:['’]\p{L}+)*/gu)) {
      if (!this.#ignored.has(word)) this.#ignored.set(word, place);
      yield;
    }
  }
}

function lineAround(text: string, index: number): Span {
  let start = index;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return { start, end: find(LINE_END, text, index)!.index };
}
