import { distinct } from '../../common/collections.js';
import type { ExpansionGroup } from '../../expansion/expansion.js';
import { tidy } from '../../text/fold.js';
import { groupsOf, type Expanded } from './clauses.js';

const isSyntax = ({ excluded, quoted, prefix }: ExpansionGroup): boolean =>
  Boolean(excluded || quoted || prefix);

/** The query as it was typed, with blanks where quotes, minus or a star were read as syntax. */
export function plainTextOf(query: Expanded): string {
  const groups = groupsOf(query);
  const units = (query.text ?? '').split('');
  for (const { start, end } of groups.filter(isSyntax)) {
    const marks = [start - 1, end].filter((at) => /["“”„*-]/.test(units[at] ?? ''));
    for (const at of marks) units[at] = ' ';
    units.fill(' ', start, end);
  }
  return units.join('');
}

/**
 * An engine keeps runs such as `node.js` or `o’reilly` as one token, which our words and their
 * folded forms would miss. Each gets a group of full weight that holds it as typed.
 */
export function withTypedRuns(query: Expanded, token: RegExp): Expanded {
  const groups = groupsOf(query);
  const bySpan = new Map(groups.map((group) => [`${group.start} ${group.end}`, group]));
  const starts = new Set(groups.map(({ start }) => start));
  const added: ExpansionGroup[] = [];
  for (const { 0: text, index: start } of plainTextOf(query).matchAll(token)) {
    const end = start + text.length;
    const typed = { term: text.toLowerCase(), score: 1, kind: 'exact' } as const;
    const group = bySpan.get(`${start} ${end}`);
    if (group) {
      delete group.weight;
      if (group.alternatives[0].term !== tidy(typed.term)) group.alternatives.splice(1, 0, typed);
    } else if (starts.has(start) && /[^\p{L}\p{M}\p{N}]/u.test(text)) {
      added.push({ text, start, end, alternatives: [typed] });
    }
  }
  groups.push(...added);
  if (added.length > 0) groups.sort((a, b) => a.start - b.start || b.end - a.end);
  return { ...query, groups };
}

/** For each run between spaces, the ways in which an engine may cut it: whole, or into `tokens`. */
export function tokenizationsOf(text: string, tokens: RegExp[]): string[][][] {
  return distinct(text.split(/\s+/)).map((run) => {
    const tokenizations = tokens.map((token) => run.match(token)?.join(' ') ?? run);
    return distinct([run, ...tokenizations]).map((tokenization) => tokenization.split(' '));
  });
}
