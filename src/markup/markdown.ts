import { decodeHTMLStrict } from 'entities/decode';
import { DictoSaurusError } from '../common/errors.js';
import { Pacer } from '../common/pacer.js';
import type { Escape } from './escapes.js';
import { HtmlReader } from './html.js';
import { markdownParser } from './markdown-parser.js';
import { CODE, GAP, ProseView } from './prose-view.js';
import type { Span } from './parts.js';
import { frontMatterOf } from './templates.js';

type Tree = ReturnType<typeof markdownParser.parse>;
type Node = Tree['topNode'];

const CODE_NODES = /^(?:InlineCode|Autolink|URL|Maths|Template|ProcessingInstruction)$/;
const CODE_BLOCKS = /^(?:FencedCode|CodeBlock|ProcessingInstructionBlock)$/;
const TEXT_BLOCKS = /^(?:Paragraph|Task|TableCell|(?:ATX|Setext)Heading\d)$/;
const EMPHASES = /^(?:Emphasis|StrongEmphasis|Strikethrough)$/;

const MDX_STATEMENT = /^(?:import\s[^]*?from\s+['"]|import\s+['"]|export\s+(?:const|default)\s)/;

const IN_TEXT: Escape = 'markdown';

const labelOf = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase();

class MarkdownReader {
  readonly #view: ProseView;
  readonly #html: HtmlReader;
  readonly #labels = new Set<string>();
  readonly #pacer = new Pacer();

  constructor(view: ProseView) {
    this.#view = view;
    this.#html = new HtmlReader(view);
  }

  async read(tree: Tree): Promise<void> {
    tree.iterate({
      enter: ({ name, node }) => {
        if (name === 'LinkReference')
          this.#labels.add(labelOf(this.#textOf(node.firstChild!).slice(1, -1)));
        return !TEXT_BLOCKS.test(name);
      },
    });
    const cursor = tree.cursor();
    while (cursor.next(this.#block(cursor.node))) await this.#pacer.pause();
  }

  /** True for a container, whose blocks are still to be read. */
  #block(node: Node): boolean {
    const view = this.#view;
    const { name, from: start, to: end } = node;
    if (TEXT_BLOCKS.test(name)) {
      const wasSkipping = this.#html.isSkipping;
      if (!MDX_STATEMENT.test(view.source.slice(start, Math.min(end, start + 500))))
        this.#inline(node, { start, end }, IN_TEXT);
      // An unclosed `<var>` in a sentence is a placeholder, and must not hide the rest of the page.
      if (!wasSkipping) this.#html.stopSkipping();
    } else if (name === 'HTMLBlock' || name === 'CommentBlock') this.#html.read({ start, end });
    else if (CODE_BLOCKS.test(name)) view.put(CODE);
    else if (name === 'LinkReference') this.#definition(node);
    else return true;
    view.endBlock();
    return false;
  }

  /** A footnote of one word parses as a link's definition, and `[//]: # (…)` is a comment. */
  #definition(node: Node): void {
    const label = node.firstChild!;
    if (this.#textOf(label).startsWith('[^')) this.#view.copy(label.to + 1, node.to, IN_TEXT);
    else this.#view.comments.push({ start: label.to, end: node.to });
  }

  /** Reads the part of a node that lies within a span. */
  #inline(parent: Node, { start, end }: Span, escape: Escape): void {
    let copied = start;
    for (let node = parent.firstChild; node && node.from < end; node = node.nextSibling) {
      if (node.from < start) continue;
      this.#view.copy(copied, node.from, escape);
      this.#element(node, escape);
      copied = node.to;
    }
    this.#view.copy(copied, end, escape);
  }

  #element(node: Node, escape: Escape): void {
    const view = this.#view;
    const { name, from: start, to: end } = node;
    if (CODE_NODES.test(name)) view.put(CODE);
    else if (EMPHASES.test(name)) this.#inline(node, { start, end }, escape);
    else if (name === 'Link' || name === 'Image') this.#link(node, escape);
    else if (name === 'HTMLTag') this.#html.read({ start, end });
    else if (name === 'Comment') view.comments.push({ start, end });
    else if (name === 'Entity') view.decode(start, end, decodeHTMLStrict(this.#textOf(node)));
    else if (name === 'Escape') view.decode(start, end, view.source[end - 1]);
    else if (name === 'HardBreak') view.put('\n');
    else if (name === 'Marker') view.put(GAP);
  }

  #link(node: Node, escape: Escape): void {
    const view = this.#view;
    const [opening, closing] = node.getChildren('LinkMark');
    const text = { start: opening.to, end: closing.from };
    const isOwnLabel = node.to - closing.to <= 2 && view.source[closing.to] !== '(';
    const isLink =
      !isOwnLabel || this.#labels.has(labelOf(view.source.slice(text.start, text.end)));
    if (!isLink) {
      view.copy(node.from, text.start, null);
      this.#inline(node, text, escape);
      return view.copy(text.end, node.to, null);
    }
    const standsApart = node.name === 'Image' || /[)\]]/.test(view.source[node.from - 1] ?? '');
    if (standsApart) view.put(GAP);
    // To change a text that is its own label would break the link.
    this.#inline(node, text, isOwnLabel ? null : escape);
    if (node.name === 'Image') view.put(GAP);
    const title = node.getChild('LinkTitle');
    if (!title) return;
    view.endBlock();
    view.copy(title.from + 1, title.to - 1, null);
    view.endBlock();
  }

  #textOf({ from, to }: Node): string {
    return this.#view.source.slice(from, to);
  }
}

export async function readMarkdown(source: string): Promise<ProseView> {
  const view = new ProseView(source);
  const frontMatter = frontMatterOf(source);
  view.comments.push(frontMatter);
  // Lezer knows no other line end than `\n`. Each change keeps the length, and so the offsets.
  const body = source.slice(frontMatter.end).replaceAll('\r\n', ' \n').replaceAll('\r', '\n');
  const parse = markdownParser.startParse('\n'.repeat(frontMatter.end) + body);
  const pacer = new Pacer();
  let tree: Tree | null;
  try {
    while (!(tree = parse.advance())) await pacer.pause();
    await new MarkdownReader(view).read(tree);
  } catch (cause) {
    // Thousands of links or emphases within each other overflow the stack.
    if (!(cause instanceof RangeError)) throw cause;
    const message = 'The Markdown is nested too deeply. Simplify it, or read it as plain text.';
    throw new DictoSaurusError('LIMIT_EXCEEDED', message, { cause });
  }
  return view;
}
