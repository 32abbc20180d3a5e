import { DictoSaurusError } from '../../common/errors.js';
import { withoutMarker } from '../list/markers.js';
import { tidyTerm } from '../shared/tidying.js';
import { isExportedRule, type Notation, SOLR } from './notation.js';

interface Boosted {
  term: string;
  boost: number;
}

/** Each head finds every target. In a list of equivalents, all terms are both. */
export interface SolrRule {
  heads: string[];
  targets: Boosted[];
}

const ESCAPE = /\\(.)/gsu;
const BOOST = /\|\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)$/i;
const HEADER = /^\W*(?:head)?(?:word|term)s?\W+synonyms\W*$/i;
const DECIMAL_COMMA = /\|\d+,\d+\s*(?:,|$)/;

/** The pieces on each side of the arrow, still escaped. */
export function sidesOf(text: string, { marks }: Notation): string[][] {
  const sides: string[][] = [[]];
  let start = 0;
  for (const { 0: unit, index, groups } of text.matchAll(marks)) {
    if (groups?.escape || (groups?.colon && (sides.length > 1 || text.includes('=>')))) continue;
    sides[sides.length - 1].push(text.slice(start, index));
    start = index + unit.length;
    if (groups?.arrow ?? groups?.colon) sides.push([]);
  }
  sides[sides.length - 1].push(text.slice(start));
  return sides;
}

/** Takes off the quotes that a spreadsheet puts around a piece or several. That of `12"` stays. */
function quoteRemover(): (piece: string) => string {
  let isOpen = false;
  return (piece) => {
    let text = piece.trim();
    if (!isOpen) {
      isOpen = /^"(?![^"]+" )/.test(text);
      if (!isOpen) return text;
      text = text.slice(1);
    }
    return text.replace(/\\.|""|"$/gs, (mark) => {
      if (mark === '"') isOpen = false;
      return mark[0] === '"' ? mark.slice(1) : mark;
    });
  };
}

function boostedOf(text: string): Boosted {
  const boost = BOOST.exec(text.replace(ESCAPE, (escape) => '_'.repeat(escape.length)));
  const term = tidyTerm(text.slice(0, boost?.index).replace(ESCAPE, '$1'));
  return { term, boost: boost ? Number(boost[1]) : 1 };
}

/** Gives undefined for a line that holds no rule. */
export function parseRule(
  text: string,
  warn: (message: string) => void,
  notation = SOLR,
): SolrRule | undefined {
  if (/^(?:#|```|sep=.$)/.test(text)) return undefined;
  const skip = (reason: string): undefined =>
    void warn(`Skipped "${text.trim().slice(0, 60)}": ${reason}.`);
  if (/^\s+#/.test(text)) return skip('it looks like a comment, which Solr wants in column one');
  if (HEADER.test(text.slice(0, 100))) return skip('it is a header');
  if (DECIMAL_COMMA.test(text)) {
    throw new DictoSaurusError(
      'FILE_AMBIGUOUS',
      'A boost seems to have a decimal comma. Write a point, or a space after the comma.',
    );
  }
  const unquote = quoteRemover();
  const sides = sidesOf(isExportedRule(text) ? text : withoutMarker(text), notation).map((pieces) =>
    pieces
      .map(unquote)
      .map(boostedOf)
      .filter(({ term }) => term),
  );
  if (sides.length > 2) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      'A rule has more than one "=>". Split it, or write "\\=>" inside a term.',
    );
  }
  const [left, right = left] = sides;
  if (sides.length === 1 && left.length === 0) return undefined;
  if (sides.length === 1 && left.length === 1) return skip('a rule needs a comma or "=>"');
  if (left.length === 0 || right.length === 0) return skip('one side of "=>" is empty');
  if (/\s#/.test(text)) warn('Read "#" as part of a term, since a comment needs its own line.');
  const targets = right.filter(({ term, boost }) => {
    const isUsable = boost > 0 && boost < Infinity;
    if (!isUsable) warn(`Skipped the synonym "${term}": a boost must be a number above 0.`);
    return isUsable;
  });
  return { heads: left.map(({ term }) => term), targets };
}
