import { GFM, parser, type MarkdownConfig } from '@lezer/markdown';
import { TEMPLATE_TAG } from './templates.js';

/** What sites add to Markdown, by node name. Inline maths follows Pandoc, so `$5 or $6` is none. */
const INLINE_SYNTAX: [name: string, opening: string, pattern: RegExp][] = [
  ['Maths', '$', /\$\$[^$]+\$\$|\$(?![\s$])(?:[^$\\]|\\[^]){1,500}(?<!\s)\$(?!\d)/y],
  ['Maths', '\\', /\\\([^]{1,500}?\\\)|\\begin\{([a-z]+\*?)\}[^]{0,5000}?\\end\{\1\}/y],
  ['Comment', '{', /\{\/\*[^]{0,2000}?\*\/\}/y],
  ['Template', '{<', new RegExp(TEMPLATE_TAG.source, 'y')],
  ['Template', '[', /\[\[[^[\]\n]{1,200}\]\](?![([])/y],
  // Python's and JavaScript's special names would otherwise be bold words.
  ['Template', '_', /__(?:init|repr|str|len|iter|dict|eq|proto|[a-z]{3}(?:attr|item|name))__/y],
  ['Marker', '{', /\{:?\s?[#.][^{}\n]{1,200}\}/y],
  ['Marker', '[', /\[(?:\^[^\s[\]]{1,100}|![A-Za-z]{1,20}|-?@[^[\]\n]{1,200})\](?!\()/y],
  ['Marker', ':', /(?<![\w:]):[a-z\d_+-]{1,50}:(?!\w)|:{3,20} ?[\w-]+/y],
];

const siteSyntax: MarkdownConfig = {
  defineNodes: ['Maths', 'Template', 'Marker'],
  parseInline: INLINE_SYNTAX.map(([name, opening, pattern], place) => {
    const codes = [...opening].map((sign) => sign.charCodeAt(0));
    return {
      name: `${name}${place}`,
      before: 'Escape',
      parse(context, next, position) {
        if (!codes.includes(next)) return -1;
        pattern.lastIndex = position - context.offset;
        const length = pattern.exec(context.text)?.[0].length;
        return length ? context.addElement(context.elt(name, position, position + length)) : -1;
      },
    };
  }),
};

/** CommonMark with GitHub's extensions. Lezer read READMEs seven times as fast as micromark. */
export const markdownParser = parser.configure([GFM, siteSyntax]);
