import { groupBy } from '../common/collections.js';
import { literal } from './affix-table.js';

/** A row of `REP`, `ICONV` or `OCONV`, or a `ph:` field. */
export interface Replacement {
  from: string;
  to: string;
  atStart: boolean;
  atEnd: boolean;
}

/** `REP` ties a pattern to a word's edges with `^` and `$`, and the conversions do with `_`. */
export function replacementOf([from, to]: string[], [start, end] = '^$'): Replacement {
  const atStart = from.length > 1 && from.startsWith(start);
  const atEnd = from.length > 1 + Number(atStart) && from.endsWith(end);
  return {
    from: from.slice(Number(atStart), from.length - Number(atEnd)).replaceAll('_', ' '),
    to: to.replaceAll('_', ' '),
    atStart,
    atEnd,
  };
}

/** `ph:wensday` stands for its word, `ph:prity*` for that word less a letter, `ph:a->b` for `b`. */
export function replacementOfField(field: string, word: string): Replacement {
  const [, from, to] = /^(.+?)->(.+)$/.exec(field) ?? [];
  const edges = { atStart: false, atEnd: false };
  if (from) return { from, to, ...edges };
  return field.endsWith('*') && field.length > 2 && word.length > 1
    ? { from: field.slice(0, -2), to: word.slice(0, -1), ...edges }
    : { from: field, to: word, ...edges };
}

/** The word with one of the replacements made in one place. */
export function* replacedOnce(
  word: string,
  replacements: readonly Replacement[],
): Generator<string> {
  for (const { from, to, atStart, atEnd } of replacements) {
    if (from === '') continue;
    for (let at = word.indexOf(from); at >= 0; at = word.indexOf(from, at + 1)) {
      const end = at + from.length;
      if ((!atStart || at === 0) && (!atEnd || end === word.length))
        yield word.slice(0, at) + to + word.slice(end);
    }
  }
}

/** Makes all the replacements from left to right, the longest match first. */
export function converter(replacements: readonly Replacement[]): (text: string) => string {
  if (replacements.length === 0) return (text) => text;
  const edgesOf = ({ atStart, atEnd }: Replacement): number => Number(atStart) + 2 * Number(atEnd);
  const sorted = replacements.toSorted(
    (a, b) => b.from.length - a.from.length || edgesOf(b) - edgesOf(a),
  );
  const byText = groupBy(sorted, ({ from }) => from);
  const pattern = new RegExp(
    sorted
      .map(({ from, atStart, atEnd }) => (atStart ? '^' : '') + literal(from) + (atEnd ? '$' : ''))
      .join('|'),
    'gu',
  );
  return (text) =>
    text.replace(
      pattern,
      (match, at: number) =>
        byText
          .get(match)!
          .find(
            ({ atStart, atEnd }) =>
              (!atStart || at === 0) && (!atEnd || at + match.length === text.length),
          )!.to,
    );
}

/** A `MAP` row, such as `uü` or `ß(ss)`, as the replacements of each member by each other. */
export function replacementsOfMap(row: string): Replacement[] {
  const members = Array.from(row.matchAll(/\(([^)]+)\)|./gu), ([one, group]) => group ?? one);
  return members.flatMap((from) =>
    members.flatMap((to) => (to === from ? [] : { from, to, atStart: false, atEnd: false })),
  );
}
