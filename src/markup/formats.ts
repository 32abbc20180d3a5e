import { DictoSaurusError } from '../common/errors.js';
import type { ProseView } from './prose-view.js';

export const TEXT_FORMATS = ['text', 'markdown', 'html', 'latex'] as const;

/** The kinds of markup that a text to correct may have. */
export type TextFormat = (typeof TEXT_FORMATS)[number];
export type MarkupFormat = Exclude<TextFormat, 'text'>;

/** UTF-16 units in a document with markup, which is parsed whole. A long novel has 3 million. */
export const MAX_MARKUP_LENGTH = 20_000_000;

const EXTENSIONS: [MarkupFormat, RegExp][] = [
  ['markdown', /\.(?:md|markdown|mdown|mkd|mdx|rmd|qmd)(?:\.gz)?$/i],
  ['html', /\.(?:html?|xhtml)(?:\.gz)?$/i],
  ['latex', /\.(?:tex|ltx|latex)(?:\.gz)?$/i],
];

/** The format that a file's name or path stands for: `text` unless it is that of some markup. */
export function formatOfFile(name: string): TextFormat {
  return EXTENSIONS.find(([, extension]) => extension.test(name))?.[0] ?? 'text';
}

/** Joins the chunks of a document, and stops at the limit. `name` stands for it in the message. */
export async function wholeDocument(
  chunks: AsyncIterable<string> | Iterable<string>,
  name = 'The text',
): Promise<string> {
  let source = '';
  for await (const chunk of chunks) {
    if (source.length + chunk.length > MAX_MARKUP_LENGTH) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `${name} has over ${MAX_MARKUP_LENGTH.toLocaleString('en')} characters, the limit for ` +
          'Markdown, HTML and LaTeX. Split it, or read it as plain text.',
      );
    }
    source += chunk;
  }
  return source;
}

export type ProseReader = (source: string, format: MarkupFormat) => Promise<ProseView>;

/** Under this key, the service adds its own reader to the options of a correction. */
export const PROSE_READER = Symbol('prose reader');

/** Loads the parser of that format alone. */
export async function proseOf(source: string, format: MarkupFormat): Promise<ProseView> {
  if (format === 'markdown') return (await import('./markdown.js')).readMarkdown(source);
  if (format === 'html') return (await import('./html.js')).readHtml(source);
  return (await import('./latex.js')).readLatex(source);
}
