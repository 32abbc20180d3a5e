import { share } from '../../common/collections.js';
import { optimalAlignment } from '../../fuzz/metrics/distances.js';
import { holdsSyntax } from '../list/foreign-syntax.js';
import { withoutMarker } from '../list/markers.js';
import { ARROW, LOOSE_SEPARATOR, namesMisspellings } from '../list/misspellings.js';
import { shapeOf } from '../list/shape.js';
import { isExportedRule, notationOf } from '../solr/notation.js';
import { sidesOf } from '../solr/rule.js';
import { fieldNamed } from '../table/field-names.js';
import { type Detector, type Fit, HAS_HEADER, HINTED, HAS_SIGNATURE } from './fit.js';
import type { Head } from './head.js';
import { endsSentence, isLong, isSentence, wordCount } from './sentences.js';

const NAMES_SYNONYMS = /s[iy]n[oó]n[iy]m|thesaur|\.syn$|同义|同義|синоним/;
const NAMES_MISSPELLINGS = /typo|miss?spel|correction|autocorrect|codespell|mistake/;

/** Outranks a line that only looks like the header of a table. */
const OVER_HEADER: Fit = HAS_HEADER + 0.5;

const COMMA = /\D[,，、،]|[,，、،]\D/;
const ANY_ARROW = /[-=]>|[→⇒↔⇔]/;
const DEFINITION = /^(?:an?|the|to) /i;

interface RuleLine {
  row: string;
  terms: string[];
}

/** A head, and after it a list or a definition. */
const HEADED_ROW = /^[^,]*(?:: |：| [-–—=] |\t)/;
const CODE = /^[^=]*[{}<]\w|[{}]$/;

/** With no name to go by, `cat,12` is a count and `sofa: a long, soft seat` a definition. */
function isPlainlyRule({ row, terms }: RuleLine): boolean {
  if (ANY_ARROW.test(row)) return true;
  const isDefinition =
    HEADED_ROW.test(row) &&
    (DEFINITION.test(terms[1]) || terms.some((term) => wordCount(term) > 3));
  const hasCount = terms.some((term) => /^(?:\d+|"\d+")$/.test(term));
  const hasWords = terms.filter((term) => /\p{L}|\d"/u.test(term)).length > 1;
  return (
    COMMA.test(row) &&
    hasWords &&
    !endsSentence(row) &&
    !isDefinition &&
    !(hasCount && terms.length < 3)
  );
}

/** The rows that could be rules. */
function rulesOf({ name, rows }: Head): RuleLine[] {
  // `the -> 900` and `1,the,900`
  if (shapeOf(rows, name).isLaidOut) return [];
  const notation = notationOf(rows);
  const isNamed = NAMES_SYNONYMS.test(name);
  const isShort = (term: string): boolean =>
    wordCount(term) <= (isNamed ? 8 : 5) && !/\p{sc=Han}{12}/u.test(term);
  return rows
    .map((row) => ({
      row,
      terms: sidesOf(withoutMarker(row), notation)
        .flat()
        .map((term) => term.trim()),
    }))
    .filter(({ row, terms }) => terms.length > 1 && terms.every(isShort) && !CODE.test(row))
    .filter((rule) => (isNamed && !isSentence(rule.row)) || isPlainlyRule(rule));
}

export function ruleShare(head: Head): number {
  return rulesOf(head).length / Math.max(1, head.rows.length);
}

/** The share of the rows whose second cell is a slip of the fingers away from their first. */
function slipShare(rows: string[]): number {
  return share(rows.slice(0, 200), (row) => {
    const [wrong, right = ''] = withoutMarker(row)
      .toLowerCase()
      .split(/--?>|=>|[→\t,;:=|]+| [-–—] /, 2)
      .map((cell) => cell.replaceAll('"', '').trim().slice(0, 50));
    return optimalAlignment(wrong, right) <= Math.max(wrong.length, right.length) / 2;
  });
}

/** A real header has no rule above it, and names only fields or plainly the terms and one more. */
function opensWithHeader(rows: string[]): boolean {
  const first = rows.find((row) => /[,;\t|]/.test(row)) ?? '';
  const names = first.split(/[,;\t|]/).map((cell) => fieldNamed(cell));
  const fields = new Set(names.map((name) => name?.field));
  const plain = new Set(names.flatMap((name) => (name && !name.isVague ? name.field : [])));
  return (fields.size > 1 && !fields.has(undefined)) || (plain.has('term') && plain.size > 1);
}

export const solr: Detector = {
  as: 'synonyms between commas or arrows',
  fit(head) {
    const { name, rows, hasColumns } = head;
    if (!hasColumns && share(head.lines, isExportedRule) === 1) return HAS_SIGNATURE;
    const rules = rulesOf(head);
    const fit = rules.length / Math.max(1, rows.length);
    if (fit === 0 || hasColumns) return 0;
    const isNamed = NAMES_SYNONYMS.test(name);
    const hasArrows = rules.some(({ row }) => row.includes('=>'));
    const isRagged = new Set(rules.map(({ terms }) => terms.length)).size > 1;
    if (/\.(?:csv|tsv|tab)$/.test(name)) {
      const namesField = rows[0].split(/[,;\t]/).some((cell) => fieldNamed(cell));
      return isNamed && !namesField && (hasArrows || isRagged) ? OVER_HEADER : 0;
    }
    // Programs write no space after the commas of a table.
    const isList = (isNamed || (isRagged && /^[^,]+, /.test(rows[0]))) && !opensWithHeader(rows);
    if (fit > 0.5 && (hasArrows || isList) && !/\.(?:md|rst)$/.test(name)) return OVER_HEADER;
    if (isNamed && !/count|freq/.test(name)) return HINTED;
    // No table has a colon or an arrow after its first column alone.
    const haveHeads = rules.every(({ row }) => /^[^,\t]*(?::|：|→|->)/.test(row));
    // `raining: rainning, raning` lists misspellings.
    if (haveHeads && slipShare(rows) > 0.5) return 0;
    if (haveHeads && fit > 0.5) return (fit + HINTED) / 2;
    // A rule among single words leaves the matter open.
    const ruled = new Set(rules.map(({ row }) => row));
    const bare = share(rows, (row) => !ruled.has(row) && !holdsSyntax(row) && !isLong(row));
    return hasArrows ? Math.max(fit, bare) : fit;
  },
};

export const misspellings: Detector = {
  as: 'misspellings with their corrections',
  fit({ name, rows, hasColumns }) {
    if (hasColumns || NAMES_SYNONYMS.test(name)) return 0;
    const header = rows.slice(0, 10).findIndex(namesMisspellings);
    const slips = slipShare(rows.slice(header + 1));
    if (header >= 0 && slips > 0.5) return OVER_HEADER + 0.25;
    const arrows = share(rows, (row) => ARROW.test(row) && /\p{L}/u.test(row.split(ARROW)[1]));
    if (NAMES_MISSPELLINGS.test(name)) {
      const parted = share(rows, (row) => /[\t,;]/.test(row) || LOOSE_SEPARATOR.test(row));
      if (arrows > 0.5 || (parted > 0.5 && slips > 0.5)) return OVER_HEADER + 0.25;
    }
    // `=>` is Solr's own arrow.
    if (arrows <= 0.5 || rows.some((row) => row.includes('=>'))) return 0;
    // Where only some look like slips, it is as likely as synonyms.
    return slips > 0.5 ? OVER_HEADER + 0.25 : slips > 0.25 ? (arrows + HINTED) / 2 : 0;
  },
};
