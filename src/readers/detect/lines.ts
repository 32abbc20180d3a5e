import { share } from '../../common/collections.js';
import { formatOfFile } from '../../markup/formats.js';
import { ENGLISH } from '../../text/languages/english.js';
import { contentOf } from '../list/entries.js';
import { areExportedLines, EXPORT_HEADER, looksExported } from '../list/exported.js';
import { holdsSyntax } from '../list/foreign-syntax.js';
import { headingLength } from '../list/header-line.js';
import { withoutMarker } from '../list/markers.js';
import { isPersonalDictionary } from '../list/personal.js';
import { unquoted } from '../list/row.js';
import { shapeOf } from '../list/shape.js';
import { NAMES_PAIRS, PHRASE } from '../list/word-pairs.js';
import { isSubtitles } from '../text/subtitles.js';
import { type Detector, HAS_HEADER, HINTED, NAMED, HAS_SIGNATURE } from './fit.js';
import type { Head } from './head.js';
import { ruleShare } from './rules.js';
import { isLong, isSentence, wordCount } from './sentences.js';

/** This many lines of just two words and a count are no list of phrases. */
const SURE_PAIRS = 50;

/**
 * The fit of lines that look like our own export. It beats running text, but not a file's extension
 * or the signs of word pairs.
 */
const SORTED = HINTED - 0.125;

const COUNT_LAST = /[\s,;]"?[-+]?\d[\d.,'’_]*(?:e[-+]?\d+)?"?$/i;
const COUNT_FIRST = /^("?)\d[\d.,]*\1[\s,;]/;
const PAIR = /^[^\s,;]*[^\s,;\d][\s,;]+[^\s,;]*[^\s,;\d][\s,;]+"?\d[\d.,]*"?$/;
const GLOSSED = /^[^\s:=]+(?: [^\s:=]+){0,2}(?:: | [-–—=] |\t)\S|^[^\s,;]+[,;][^\s\d]/;

/** `sofa: a long seat`, with nothing in it that YAML would take for its own. */
const YAML_ENTRY = /^\p{L}[^:#]{0,60}: +\p{L}[^:#]*$/u;

export const isCounted = (row: string): boolean =>
  (COUNT_LAST.test(row) || COUNT_FIRST.test(row)) && wordCount(row) <= 8;

interface List {
  terms: string[];
  /** Its numbers stand in columns or behind a sign, which no other format explains. */
  isLaidOut: boolean;
}

/** The lines as the reader of lists would take them. */
function asList({ name, lines }: Head): List {
  const sample = contentOf(
    lines.map((text, at) => ({ number: at + 1, text: text.slice(0, 1000) })),
  );
  const start = headingLength(sample);
  const texts = sample.slice(start).map(({ text }) => text);
  const { plain, isLaidOut = false } = shapeOf(texts, name, sample[start - 1]?.text);
  const terms = texts.map((text) => {
    const line = plain(text);
    const cell = line
      .replace(COUNT_LAST.test(line) ? COUNT_LAST : COUNT_FIRST, '')
      .trim()
      .replace(/[,;]$/, '');
    // A term that the file has in quotes may hold anything.
    return unquoted(cell) !== cell && text.includes(cell) ? 'term' : unquoted(cell);
  });
  return { terms, isLaidOut };
}

const isTerm = (term: string): boolean => !holdsSyntax(term) && !isLong(term);

export const words: Detector = {
  as: 'a list of words',
  fit(head) {
    if (isPersonalDictionary(head.opening)) return HAS_SIGNATURE;
    const [first, ...rest] = head.lines;
    if (first === EXPORT_HEADER && areExportedLines(rest)) return HAS_SIGNATURE;
    const { terms, isLaidOut } = asList(head);
    const isSorted = looksExported(head.lines) && share(terms, isSentence) <= 0.5;
    const fit = 1 - share(terms, (term) => !isTerm(term));
    if (head.name.endsWith('.dic') && share(terms, holdsSyntax) < 0.5) return HAS_HEADER;
    if (isSorted) return SORTED;
    return isLaidOut && fit > 0.5 ? (fit + HINTED) / 2 : fit;
  },
  doubt(head) {
    const example = asList(head).terms.find((term) => !isTerm(term));
    if (example === undefined) return undefined;
    const cause = `most lines hold more than a term, such as "${example.slice(0, 60)}"`;
    if (head.rows.every((row) => YAML_ENTRY.test(row)))
      return `${cause}. If they are terms with definitions, give --format yaml`;
    return share(head.rows, (row) => GLOSSED.test(withoutMarker(row))) > 0.5
      ? `${cause}. If they are terms with definitions, save them as CSV with the header term,definition`
      : cause;
  },
};

export const wordPairs: Detector = {
  as: 'counts of word pairs',
  fit({ name, rows: all }) {
    const rows = PAIR.test(all[0] ?? '') ? all : all.slice(1);
    const isNamed = NAMES_PAIRS.test(name);
    if (isNamed && share(rows, (row) => PAIR.test(row) || /^\d+\s+\S+\s+\S+$/.test(row)) > 0.9)
      return HINTED;
    if (
      share(rows, (row) => PAIR.test(row)) < 1 ||
      isList(rows, name) ||
      /phrase|product|name/.test(name)
    )
      return 0;
    // A tab before the count alone sets the two words apart as one term, as our exports do.
    const isOneTerm = rows.every((row) => PHRASE.test(row));
    if (isOneTerm && !(rows.length >= SURE_PAIRS && hasFunctionWords(rows))) return 0;
    return rows.length >= SURE_PAIRS ? HINTED : 1;
  },
};

/** What looks like a first word may be a bullet, and what looks like a count a model number. */
function isList(rows: string[], name: string): boolean {
  const { plain, numbers } = shapeOf(rows, name);
  return numbers === 'name' || share(rows, (row) => plain(row) !== row) > 0.5;
}

/** The pairs of running text are full of short words that come both first and second. */
function hasFunctionWords(rows: string[]): boolean {
  const pairs = rows.map((row) => row.toLowerCase().split(/\s/, 2));
  const [firsts, seconds] = [0, 1].map((side) => new Set(pairs.map((pair) => pair[side])));
  const isFunctionWord = (word: string): boolean =>
    ENGLISH.stopWords.includes(word) || (word.length <= 3 && firsts.has(word) && seconds.has(word));
  return share(pairs, (pair) => pair.some(isFunctionWord)) > 0.25;
}

export const text: Detector = {
  as: 'running text',
  fitFolder: () => NAMED,
  fit(head) {
    const { name, lines, opening, rows } = head;
    if (isSubtitles(opening)) return HAS_SIGNATURE;
    const markup = formatOfFile(name);
    if (markup === 'html' || markup === 'latex') return NAMED;
    // A README often opens with HTML or a link. It may still hold a list, which its lines will show.
    if (markup === 'markdown' && /^[<[{]|^(?:---|\+\+\+)$/.test(lines[0] ?? '')) return NAMED;
    const { terms } = asList(head);
    if (
      share(rows, isCounted) > 0.5 &&
      share(terms, isTerm) > 0.5 &&
      share(terms, isSentence) <= 0.5
    )
      return 0;
    if (markup === 'markdown' || name.endsWith('.rst')) {
      const isBulleted =
        share(rows, (row) => withoutMarker(row) !== row) === 1 &&
        terms.every((term) => isTerm(term) && wordCount(term) <= 3 && !/[[`*_]/.test(term));
      return isBulleted ? 0 : HINTED + 0.25;
    }
    if (ruleShare(head) > 0.5 || share(rows, (row) => GLOSSED.test(withoutMarker(row))) > 0.7)
      return 0;
    const long = share(terms, isLong);
    if (long > 0.3 || share(terms, isSentence) > 0.5) return (1 + HINTED) / 2;
    // With fewer long lines, running text only ties with a list of phrases.
    return long > 0.1 || share(terms, (term) => wordCount(term) > 4) > 0.5
      ? share(terms, isTerm)
      : 0;
  },
};
