import { GFM, parser, type MarkdownConfig } from '@lezer/markdown';
import { DictoSaurusError } from '../common/errors.js';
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

/** The parser's time grows with the square of each of these. */
const MAX_DEPTH = 200;
const MAX_MARKS = 5000;

const MARKS = [...'![*_~'].map((sign) => sign.charCodeAt(0));
const marksSeen = new WeakMap<object, number>();

function tooIntricate(what: string, text: string): DictoSaurusError {
  const place = JSON.stringify(text.slice(0, 40));
  return new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `The Markdown has ${what}, at ${place}. Simplify it, or read it as plain text.`,
  );
}

const limits: MarkdownConfig = {
  parseBlock: [
    {
      name: 'DepthLimit',
      before: 'LinkReference',
      parse({ depth }, { text }) {
        if (depth > MAX_DEPTH) throw tooIntricate(`blocks over ${MAX_DEPTH} deep`, text);
        return false;
      },
    },
  ],
  parseInline: [
    {
      name: 'MarkLimit',
      before: 'Escape',
      parse(paragraph, next) {
        if (!MARKS.includes(next)) return -1;
        const marks = (marksSeen.get(paragraph) ?? 0) + 1;
        marksSeen.set(paragraph, marks);
        if (marks <= MAX_MARKS) return -1;
        throw tooIntricate(
          `over ${MAX_MARKS} marks of links and emphasis in one paragraph`,
          paragraph.text,
        );
      },
    },
  ],
};

/** CommonMark with GitHub's extensions. Lezer read READMEs seven times as fast as micromark. */
export const markdownParser = parser.configure([GFM, limits, siteSyntax]);
