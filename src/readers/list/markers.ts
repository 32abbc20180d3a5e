import { share } from '../../common/collections.js';
import { IF_NAMES } from './numbers-in-names.js';
import { areYears, isSequence, type NumberKind } from './numbers.js';
import { quoted, unquoted } from './row.js';

/** What stands on the lines of a list beside the terms. */
export interface ListShape {
  /** Rewrites a line as a term and at most one number, or as nothing if it is a heading. */
  plain: (text: string) => string;
  /** Judged from the numbers themselves unless given. */
  numbers?: NumberKind;
  /** The numbers stand in columns, or behind a sign such as a colon. */
  isLaidOut?: boolean;
  /** What the user should know of this reading. */
  note?: string;
}

const BULLET = /^(?:[-*+–—·]\s+(?!\d+$)(?:\[[ xX]\]\s+)?|[a-z]\)\s+|[•◦▪‣●○■・]\s*)(?=\S)/;
const NUMBERING = /^\(?(\d{1,7})(?:(?:[.):]| [-–—])\s+|[.)、．](?=\p{L}{2}))(?=\S)/u;
const BARE_NUMBER = /^(\d+)[\s,;]+(?=\S)/;
const ENDS_IN_NUMBER = /[\s,;:|=]"?\d[\d.,]*"?$|\(\d[\d.,]*\)$/;

/** `'cat'`, as copied out of a program. */
const LITERAL = /^'((?:[^'\\]|\\.)+)'$/;

/** `the: 900`, `the|900`, `the = 900`, `the - 900`, `the (900)`, `the....900` and `('the', 900)`. */
const NUMBER = String.raw`(\d[\d.,'’_]*)`;
const COUNTED = [
  String.raw`^(.*?[^\s\d]|.*?\d(?=: | ?[|=]| [-–—]))(?: ?[:：|=] *| [-–—] | (?:->|=>|→) )${NUMBER}(?: \([\d.,]+ ?%\))?$`,
  String.raw`^(.*\S) ?[(\[]${NUMBER}[)\]]$`,
  String.raw`^[(\[](['"].*['"]), ?${NUMBER}[)\]]$`,
  String.raw`^(.*?[^\s.]) ?\.{3,} ?${NUMBER}$`,
].map((source) => new RegExp(source));

/** `apple x12`, but not `Linux x64`. */
const TIMES = /^(.*\S) (?:x(?!(?:86|64)$)|× ?)(\d+)$/;
const COUNT_FIRST = /^(\d+)(?:\||: )\s*(.+)$/;

/** No line of a list is longer, and the patterns above are not tried on one that is. */
const MAX_LINE = 1000;

/** This many numbered terms, out of the alphabet's order, are too many for a list of things to do. */
const SURE_RANKS = 50;

export function withoutMarker(text: string): string {
  return text.replace(BULLET, '').replace(NUMBERING, '');
}

const bare = (cell: string): string =>
  LITERAL.exec(cell)?.[1].replace(/\\(.)/g, '$1') ?? unquoted(cell);

/** Takes off bullets, numbering and single quotes. Numbering may stand for ranks. */
export function markedShape(texts: string[], name: string): ListShape | undefined {
  if (share(texts, (text) => LITERAL.test(text)) > 0.5)
    return { plain: (text) => (LITERAL.test(text) ? quoted(bare(text)) : text) };

  const marker = [NUMBERING, BARE_NUMBER].find((each) => share(texts, (t) => each.test(t)) > 0.5);
  if (!marker) {
    const bulleted = share(texts, (text) => BULLET.test(text));
    const isHeading = (text: string): boolean => bulleted > 0.5 && text.endsWith(':');
    if (bulleted === 0) return undefined;
    return { plain: (text) => (isHeading(text) ? '' : text.replace(BULLET, '')) };
  }
  const numbers = texts.flatMap((text) => marker.exec(text)?.[1] ?? []).map(Number);
  const terms = texts.map((text) => text.replace(marker, ''));
  const isCounted = share(terms, (term) => ENDS_IN_NUMBER.test(term)) > 0.5;
  const isInOrder = isSequence(numbers);
  if (marker === BARE_NUMBER && !(isCounted && isInOrder)) return undefined;
  // `900: the`
  if (!isInOrder && share(texts, (text) => COUNT_FIRST.test(text)) > 0.5) return undefined;
  if (isCounted || !isInOrder || !areRanked(terms, name))
    return { plain: (text) => text.replace(marker, '').replace(BULLET, '') };
  return {
    plain(text) {
      const [whole, rank] = marker.exec(text) ?? [];
      return whole ? `${quoted(unquoted(text.slice(whole.length)))}\t${rank}` : text;
    },
  };
}

/** The commonest words of a language are its shortest. */
function areRanked(terms: string[], name: string): boolean {
  return (
    terms.length >= SURE_RANKS ||
    /rank|top|freq|common/.test(name) ||
    terms.slice(0, 3).every((term) => term.length <= 3)
  );
}

/** Puts a tab where most lines have some other sign between the term and its number. */
export function signedShape(texts: string[]): ListShape | undefined {
  const pattern = [...COUNTED, TIMES, COUNT_FIRST].find(
    (each) =>
      share(texts, (text) => text.length < MAX_LINE && !text.includes('\t') && each.test(text)) >
      0.5,
  );
  // `Alien (1979)`
  if (!pattern || areYears(texts.map((text) => /\((\d+)\)$/.exec(text)?.[1] ?? '')))
    return undefined;
  return {
    note: pattern === TIMES ? `Read the numbers behind "x" as counts. ${IF_NAMES}` : undefined,
    plain(text) {
      const cells = text.length < MAX_LINE ? pattern.exec(text)?.slice(1) : undefined;
      if (!cells) return text;
      const [term, number] = pattern === COUNT_FIRST ? cells.reverse() : cells;
      return `${bare(term.trim())}\t${number}`;
    },
  };
}
