import { ESCAPES, type Escape } from './escapes.js';
import { Parts, type Part, type Span } from './parts.js';
import { holdsSwitch } from './switches.js';

/** Separates two words that are not neighbours, without ending their sentence. */
export const GAP = '\ufffc';

/** Stands for code, maths or an address. */
export const CODE = `\`${GAP}\``;

/** A view as it crosses between threads. */
export interface PackedView {
  text: string;
  parts: Int32Array;
  /** The start and end of each comment that holds a switch. */
  comments: Int32Array;
}

/** The prose of a document as plain text, with a map back to its source. It is built in order. */
export class ProseView {
  readonly source: string;
  readonly comments: Span[] = [];
  text = '';
  /** While set, nothing is added. */
  isMuted = false;
  #parts = new Parts();
  #endsBlock = true;

  constructor(source: string) {
    this.source = source;
  }

  static unpacked(source: string, { text, parts, comments }: PackedView): ProseView {
    const view = new ProseView(source);
    view.text = text;
    view.#parts = new Parts(parts);
    for (let at = 0; at < comments.length; at += 2)
      view.comments.push({ start: comments[at], end: comments[at + 1] });
    return view;
  }

  packed(): PackedView {
    const comments = this.comments
      .filter(({ start, end }) => holdsSwitch(this.source.slice(start, end)))
      .flatMap(({ start, end }) => [start, end]);
    return { text: this.text, parts: this.#parts.packed(), comments: Int32Array.from(comments) };
  }

  copy(start: number, end: number, escape: Escape): void {
    if (end > start) this.#add(this.source.slice(start, end), start, end, true, escape);
  }

  /** Adds what a stretch of the source means: `é` for `&eacute;`. */
  decode(start: number, end: number, text: string): void {
    this.#add(text, start, end, false, null);
  }

  /** Adds filler, such as a gap or a line end, that has no place of its own in the source. */
  put(text: string): void {
    const end = this.#parts.last?.end ?? 0;
    this.#add(text, end, end, false, null);
  }

  endBlock(): void {
    if (this.#endsBlock || this.isMuted) return;
    this.put('\n\n');
    this.#endsBlock = true;
  }

  /** Where a span of the view stands in the source. */
  inSource({ start, end }: Span): Span {
    const [first, last] = [start, end - 1].map((index) => this.#parts.get(this.#partAt(index))!);
    return {
      start: first.isCopy ? first.start + start - first.at : first.start,
      end: last.isCopy ? last.start + end - last.at : last.end,
    };
  }

  /** The first place in the view that comes from this place in the source, or from a later one. */
  inView(index: number): number {
    const part = this.#parts.get(this.#firstPart(({ end }) => end > index));
    if (!part) return this.text.length;
    return part.at + (part.isCopy ? Math.max(0, index - part.start) : 0);
  }

  /**
   * The source of a span, changed to read as `replacement`. Null if markup stands within the span,
   * or if an entity or a label would have to change.
   */
  rewritten(span: Span, replacement: string): string | null {
    const first = this.#partAt(span.start);
    const length = this.#partAt(span.end - 1) + 1 - first;
    const parts = Array.from({ length }, (_, at) => this.#parts.get(first + at)!);
    if (parts.some((part, at) => at > 0 && part.start !== parts[at - 1].end)) return null;

    const original = this.text.slice(span.start, span.end);
    const shortest = Math.min(original.length, replacement.length);
    let [head, tail] = [0, 0];
    while (head < shortest && original[head] === replacement[head]) head++;
    while (head + tail < shortest && original.at(-1 - tail) === replacement.at(-1 - tail)) tail++;
    const [from, to] = [span.start + head, span.end - tail];
    const part = parts.find(
      ({ at, start, end, isCopy }) => isCopy && at <= from && to <= at + end - start,
    );
    if (!part?.escape) return null;
    const { start, end } = this.inSource(span);
    return (
      this.source.slice(start, part.start + from - part.at) +
      ESCAPES[part.escape](replacement.slice(head, replacement.length - tail)) +
      this.source.slice(part.start + to - part.at, end)
    );
  }

  #add(text: string, start: number, end: number, isCopy: boolean, escape: Escape): void {
    if (this.isMuted || text === '' || (this.#endsBlock && text.trim() === '')) return;
    const { last } = this.#parts;
    if (isCopy && last?.isCopy && last.end === start && last.escape === escape)
      this.#parts.extendLast(end);
    else this.#parts.push({ at: this.text.length, start, end, isCopy, escape });
    this.text += text;
    this.#endsBlock = false;
  }

  #partAt(index: number): number {
    return this.#firstPart(({ at }) => at > index) - 1;
  }

  #firstPart(isPast: (part: Part) => boolean): number {
    let [low, high] = [0, this.#parts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isPast(this.#parts.get(middle)!)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
