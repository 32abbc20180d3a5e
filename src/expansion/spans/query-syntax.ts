import type { Analyzer } from '../../text/analyzer.js';
import { lowerCaseFold } from '../../text/fold.js';
import type { ExpansionGroup } from '../expansion.js';
import { asTyped } from '../alternatives/of-span.js';

/** A query, parted into what its signs mark and the rest. */
export interface ParsedQuery {
  marked: ExpansionGroup[];
  /** The query with line ends in place of all that is marked, so that offsets hold and no phrase spans it. */
  plain: string;
}

/** Signs count only at the edge of a word, so `27" wi-fi` has none. A quote that is not closed is text. */
const PART = /(?<![^\s(,;])(-?)(?:["“„]([^"“”„]*)["”“]|([^\s"“”„,;()]+))/g;
const OPENS_WORD = /^\.?[\p{L}\p{N}]/u;
const PREFIX = /^[^*]*[\p{L}\p{M}\p{N}]\*$/u;

/** Reads `"a phrase"`, `-word` and `prefix*`. What they mark is neither corrected nor expanded. */
export function parseSyntax(text: string, { tokenize, language }: Analyzer): ParsedQuery {
  const lowerCase = lowerCaseFold(language);
  const marked: ExpansionGroup[] = [];
  const plain = text.replace(
    PART,
    (whole: string, minus: string, phrase: string | undefined, word: string, at: number) => {
      const isQuoted = phrase !== undefined;
      const isPrefix = !isQuoted && PREFIX.test(word);
      if (!isQuoted && !((minus || isPrefix) && OPENS_WORD.test(word))) return whole;
      const inner =
        phrase ?? (isPrefix ? word.slice(0, -1) : word.replace(/(?<![.!?:])[.!?:]+$/, ''));
      if (tokenize(inner).length === 0) return whole;
      const start = at + minus.length + Number(isQuoted);
      marked.push({
        text: inner,
        start,
        end: start + inner.length,
        alternatives: [{ term: asTyped(inner.trim(), lowerCase), score: 1, kind: 'exact' }],
        ...(minus && { excluded: true }),
        ...(isQuoted && { quoted: true }),
        ...(isPrefix && { prefix: true }),
      });
      return '\n'.repeat(whole.length);
    },
  );
  return { marked, plain };
}
