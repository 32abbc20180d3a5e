import { QuoteType, Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { Pacer } from '../common/pacer.js';
import type { Escape } from './escapes.js';
import { CODE, GAP, ProseView } from './prose-view.js';
import type { Span } from './parts.js';
import { frontMatterOf, TEMPLATE_TAG } from './templates.js';

const names = (list: string): Set<string> => new Set(list.split(' '));

/** A word may run on through these tags. */
const INLINE = names(
  'a abbr b bdi bdo big cite data del dfn em font i ins mark nobr s small span strike strong time u wbr',
);
/** These separate two words of one sentence. Any other tag ends a block. */
const PARTING = names('img input q sub sup');
const INLINE_CODE = names('code kbd math samp tt var');
const BLOCK_CODE = names('listing pre script style textarea xmp');

/** Readers see these too, but programs may depend on them, so their slips are only reported. */
const SHOWN_ATTRIBUTES = names('aria-label placeholder title');

/** Template tags, and the maths of MathJax and KaTeX. */
const EMBEDDED = new RegExp(
  String.raw`${TEMPLATE_TAG.source}|\\\([^]{0,500}?\\\)|\\\[[^]{0,2000}?\\\]|\$\$[^$]+\$\$`,
  'g',
);

const CHUNK_LENGTH = 65_536;

const IN_ATTRIBUTE: Record<QuoteType, Escape> = {
  [QuoteType.Double]: 'doubleQuoted',
  [QuoteType.Single]: 'singleQuoted',
  [QuoteType.Unquoted]: 'unquoted',
  [QuoteType.NoValue]: null,
};

/** Adds the prose of HTML to a view, from a whole page or from the fragments within Markdown. */
export class HtmlReader {
  readonly #view: ProseView;
  /** The element whose content is being skipped. */
  #skipped?: { name: string; depth: number };
  #lastEndTag = -1;

  constructor(view: ProseView) {
    this.#view = view;
  }

  read({ start, end }: Span): void {
    const tokenizer = this.tokenizerFrom(start);
    tokenizer.write(this.#view.source.slice(start, end));
    tokenizer.end();
  }

  /** Reads what is written to it as the source from that offset on. */
  tokenizerFrom(offset: number): Tokenizer {
    return new Tokenizer({}, this.#callbacksFrom(offset));
  }

  get isSkipping(): boolean {
    return this.#skipped !== undefined;
  }

  stopSkipping(): void {
    this.#skipped = undefined;
    this.#view.isMuted = false;
  }

  #callbacksFrom(offset: number, escape: Escape = 'html'): TokenizerCallbacks {
    const view = this.#view;
    const nameAt = (start: number, end: number): string =>
      view.source.slice(offset + start, offset + end).toLowerCase();
    const ignore = (): void => {};
    let [tag, attribute, optsOut, textEnd] = ['', '', false, offset];
    let nameEnd = offset;
    return {
      ontext: (start, end) => this.#text(offset + start, (textEnd = offset + end), escape),
      ontextentity: (codePoint, end) => {
        const start = Math.max(textEnd, view.source.lastIndexOf('&', offset + end - 1));
        view.decode(start, (textEnd = offset + end), String.fromCodePoint(codePoint));
      },
      onopentagname: (start, end) => {
        [tag, optsOut] = [nameAt(start, end), false];
        // Links or spans that touch are nearly always set apart by a style.
        if (this.#lastEndTag === offset + start - 1) view.put(GAP);
        this.#boundary(tag);
      },
      onattribname: (start, end) => {
        attribute = nameAt(start, end);
        nameEnd = offset + end;
      },
      onattribend: (quote, end) => {
        if (quote === QuoteType.NoValue) return;
        const value = {
          start: nameEnd,
          end: offset + end - (quote === QuoteType.Unquoted ? 0 : 1),
        };
        value.start += /^\s*=\s*["']?/.exec(view.source.slice(nameEnd, value.end))?.[0].length ?? 0;
        if (attribute === 'alt') this.#attribute(value, IN_ATTRIBUTE[quote]);
        else if (SHOWN_ATTRIBUTES.has(attribute)) this.#attribute(value, null);
        else if (attribute === 'spellcheck' || attribute === 'translate')
          optsOut ||= /^(?:false|no)$/i.test(view.source.slice(value.start, value.end));
      },
      onopentagend: () => this.#open(tag, optsOut),
      onclosetag: (start, end) => {
        this.#close(nameAt(start, end));
        this.#lastEndTag = offset + end + 1;
      },
      oncomment: (start, end, closing) =>
        view.comments.push({ start: offset + start, end: offset + end - closing }),
      onprocessinginstruction: () => view.put(CODE),
      onselfclosingtag: ignore,
      onattribdata: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
    };
  }

  #text(start: number, end: number, escape: Escape): void {
    if (this.#skipped) return;
    let copied = start;
    for (const { 0: code, index } of this.#view.source.slice(start, end).matchAll(EMBEDDED)) {
      this.#view.copy(copied, start + index, escape);
      this.#view.put(CODE);
      copied = start + index + code.length;
    }
    this.#view.copy(copied, end, escape);
  }

  /** The tokenizer does not say where an attribute's entities stand, so it is read again as text. */
  #attribute({ start, end }: Span, escape: Escape): void {
    const tokenizer = new Tokenizer({}, this.#callbacksFrom(start, escape));
    this.#view.endBlock();
    tokenizer.write(this.#view.source.slice(start, end).replaceAll('<', ' '));
    tokenizer.end();
    this.#view.endBlock();
  }

  #boundary(name: string): void {
    if (PARTING.has(name)) this.#view.put(GAP);
    else if (!INLINE.has(name) && !INLINE_CODE.has(name)) this.#view.endBlock();
  }

  /** Only a phrase can opt out: whole pages say `translate="no"` to silence a browser's offer. */
  #open(name: string, optsOut: boolean): void {
    if (this.#skipped) {
      if (name === this.#skipped.name) this.#skipped.depth++;
    } else if (INLINE_CODE.has(name) || BLOCK_CODE.has(name) || (optsOut && INLINE.has(name))) {
      if (name !== 'script' && name !== 'style') this.#view.put(CODE);
      this.#skipped = { name, depth: 1 };
      this.#view.isMuted = true;
    }
  }

  #close(name: string): void {
    if (name === this.#skipped?.name && --this.#skipped.depth === 0) this.stopSkipping();
    this.#boundary(name);
  }
}

export async function readHtml(source: string): Promise<ProseView> {
  const view = new ProseView(source);
  const frontMatter = frontMatterOf(source);
  view.comments.push(frontMatter);
  const tokenizer = new HtmlReader(view).tokenizerFrom(frontMatter.end);
  const pacer = new Pacer();
  // Chunks end before a tag, so that no text is cut in two.
  for (let start = frontMatter.end, end; start < source.length; start = end) {
    end = source.indexOf('<', start + CHUNK_LENGTH);
    if (end < 0) end = source.length;
    tokenizer.write(source.slice(start, end));
    await pacer.pause();
  }
  tokenizer.end();
  return view;
}
