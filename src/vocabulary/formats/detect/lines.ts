import { formatOfFile } from '../../../markup/formats.js';
import { isPersonalDictionary } from '../list/personal.js';
import { isSubtitles } from '../text/subtitles.js';
import { type Explainer, HEADED, NAMED, share, SIGNED } from './fit.js';

/** This many lines of just two words and a count are no list of phrases. */
const SURE_PAIRS = 50;

const COUNTED = /[\s,;]"?\d[\d.,'’_]*(?:e\+?\d+)?"?$|^"?\d[\d.,]*"?[\s,;]/i;
const PAIR = /^[^\s,;]*[^\s,;\d][\s,;]+[^\s,;]*[^\s,;\d][\s,;]+"?\d[\d.,]*"?$/;
const SYNTAX = /^[^\s:=]+(?: [^\s:=]+){0,2}(?:: | [-–—=] )\S|[,;\t]|[-=]>/;
const SENTENCE_END = /\p{Ll}{2}[.!?]["'”’)]?(?:\s|$)|[。！？]/u;

const wordCount = (text: string): number => text.split(/\s+/).length;

export const isCounted = (row: string): boolean => COUNTED.test(row) && wordCount(row) <= 8;

const isProse = (row: string): boolean =>
  wordCount(row) > 6 || row.length > 80 || (SENTENCE_END.test(row) && /\s|[。！？]/.test(row));

const isRule = (row: string): boolean =>
  /=>|\D,|,\D/.test(row) &&
  !SENTENCE_END.test(row) &&
  row.split(/,|=>/).every((cell) => wordCount(cell.trim()) <= 5);

export const words: Explainer = {
  as: 'a list of words',
  fit({ name, opening, rows }) {
    if (isPersonalDictionary(opening)) return SIGNED;
    if (name.endsWith('.dic')) return HEADED;
    return 1 - share(rows, (row) => !isCounted(row) && (SYNTAX.test(row) || isProse(row)));
  },
};

export const wordPairs: Explainer = {
  as: 'counts of word pairs',
  fit({ name, rows: [first = '', ...rest] }) {
    if (!rest.every((row) => PAIR.test(row)) || !PAIR.test(rest[0] ?? first)) return 0;
    return /bigram|2-?gram|pair/.test(name) || rest.length + 1 >= SURE_PAIRS ? 1.5 : 1;
  },
};

export const misspellings: Explainer = {
  as: 'misspellings with their corrections',
  fit: ({ rows }) => (share(rows, (row) => /\S ?-> ?\S/.test(row)) > 0.5 ? 1.5 : 0),
};

export const solr: Explainer = {
  as: 'synonyms between commas',
  fit({ name, rows }) {
    const rules = share(rows, (row) => isRule(row) && !isCounted(row) && !row.includes('->'));
    return rules > 0 && /synonym|thesaur|\.syn$/.test(name) ? 1.5 : rules;
  },
};

export const text: Explainer = {
  as: 'running text',
  fitFolder: () => NAMED,
  fit({ name, lines, opening, rows }) {
    if (isSubtitles(opening)) return SIGNED;
    const markup = formatOfFile(name);
    if (markup === 'html' || markup === 'latex') return NAMED;
    // A README often opens with HTML or a link. It may still hold a list, which its lines will show.
    if (markup === 'markdown' && /^[<[{]|^(?:---|\+\+\+)$/.test(lines[0] ?? '')) return NAMED;
    if (share(rows, isCounted) > 0.5) return 0;
    if (markup === 'markdown' || name.endsWith('.rst')) return 1.5;
    return Math.min(1, 3 * share(rows, (row) => isProse(row) && !isRule(row) && !/\t/.test(row)));
  },
};
