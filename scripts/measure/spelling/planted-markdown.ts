import { pick, seeded } from '../../random.js';
import { slip } from '../speed/misspellings.js';

export interface Planted {
  line: number;
  column: number;
  length: number;
  kind: 'real' | 'generated';
}

const WORDS_A_TYPO = 40;

/** cspell passes over words of under four letters, and a slip may drop one. */
const WORD = /(?<=^| )[A-Za-z][a-z]{4,}(?=[,.:;]?(?: |\r?$))/g;

/** Indented lines, tags, link definitions, and characters that the checkers count differently. */
const DOUBTFUL_LINE = /^( {4}|\t|\s*\[.*\]:)|[<>\ud800-\udfff\ufeff]/;

const BLOCK_OPENING = /^[\s>*-]*(`{3,}|~{3,})(?!.*`)|(<pre\b|<!--)/;
const BLOCK_ENDS: Record<string, string> = { '<pre': '</pre>', '<!--': '-->' };

/**
 * Spoils words in the prose of a Markdown text. Prose is found by these plain rules, and no typo is
 * looked up in a dictionary, so that neither checker chooses its own test.
 */
export function plantInMarkdown(
  text: string,
  misspellings: Map<string, string[]>,
): { text: string; typos: Planted[] } {
  const random = seeded(text);
  const typos: Planted[] = [];
  let blockEnd: string | undefined;
  const lines = text.split('\n').map((line, index) => {
    if (blockEnd) {
      if (line.includes(blockEnd)) blockEnd = undefined;
      return line;
    }
    const opening = BLOCK_OPENING.exec(line);
    if (opening) blockEnd = opening[1] ?? BLOCK_ENDS[opening[2]];
    if (opening?.[2] && line.includes(blockEnd!)) blockEnd = undefined;
    if (opening || DOUBTFUL_LINE.test(line)) return line;
    let shift = 0;
    return line.replace(WORD, (word, at: number) => {
      const isInCode = [line.slice(0, at), line.slice(at)].some(
        (side) => side.split('`').length % 2 === 0,
      );
      if (isInCode || random() * WORDS_A_TYPO > 1) return word;
      const key = word.toLowerCase();
      const real = random() < 0.5 ? misspellings.get(key) : undefined;
      const typo = real ? pick(real, random) : slip(key, random);
      if (typo === key) return word;
      const kind = real ? 'real' : 'generated';
      typos.push({ line: index + 1, column: at + shift + 1, length: typo.length, kind });
      shift += typo.length - word.length;
      return word === key ? typo : typo[0].toUpperCase() + typo.slice(1);
    });
  });
  return { text: lines.join('\n'), typos };
}
