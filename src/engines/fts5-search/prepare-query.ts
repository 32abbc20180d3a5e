import { MAX_TERM_LENGTH } from '../../common/limits.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Expansion, ExpansionGroup } from '../../expansion/expansion.js';
import { hasSpelling, spellingOf } from './exact-spelling.js';
import type { SearchSettings } from './options.js';
import { COMPLETION } from './query-terms.js';
import type { Fts5Table } from './table.js';

/** A query as it is to be searched for in one table. */
export interface PreparedQuery {
  corrected: string;
  groups: ExpansionGroup[];
  /** The last word, if it may be the beginning of a longer one. */
  unfinished?: ExpansionGroup;
  /** What a plain query would ask for. */
  words: string[];
}

const COMPLETIONS = 8;

/**
 * Whether some row has the word as it is spelt. The corpus cannot say, as it may be a sample or out
 * of date, and a match alone may only share the word's stem.
 */
function hasWord(table: Fts5Table, word: string): boolean {
  const rowids = table.matching(table.expressionFor(word));
  if (!table.schema.hasText || table.terms === table.words) return rowids.length > 0;
  return rowids.some((rowid) => hasSpelling(spellingOf(table.textOf(rowid)), spellingOf(word)));
}

/** In a table of stems, `runni*` misses `running`, so the words that it begins are named too. */
async function completionsOf(
  ds: DictoSaurus,
  table: Fts5Table,
  prefix: string,
): Promise<Expansion[]> {
  if (table.terms === table.words || prefix.length > MAX_TERM_LENGTH) return [];
  return (await ds.startsWith(prefix, { limit: COMPLETIONS }))
    .filter(({ term }) => !term.includes(' '))
    .map(({ term }) => ({ term, score: COMPLETION, kind: 'inflection' }));
}

function isSameLetters(term: string, { alternatives }: ExpansionGroup): boolean {
  return spellingOf(term).replace(/[ -]/g, '') === spellingOf(alternatives[0].term);
}

/** Whether the table has a word with only a space or a hyphen put in, as `T-shirt` for `tshirt`. */
function hasSplitSpelling(table: Fts5Table, group: ExpansionGroup): boolean {
  const { alternatives } = group;
  const correction = alternatives.find(({ kind }) => kind === 'correction')?.score ?? Infinity;
  return alternatives.some(
    ({ term, kind, score }) =>
      kind === 'variant' &&
      score >= correction &&
      isSameLetters(term, group) &&
      table.matching(table.expressionFor(term)).length > 0,
  );
}

/**
 * Undoes the corrections of the `right` groups, and gives the text with the other corrections made.
 */
async function withoutCorrections(
  ds: DictoSaurus,
  text: string,
  groups: ExpansionGroup[],
  right: ExpansionGroup[],
): Promise<string> {
  const { corrections } = await ds.correctQuery(text);
  return corrections.reduceRight((corrected, { start, end, replacement }) => {
    if (replacement === null) return corrected;
    const here = groups.filter((group) => group.start < end && start < group.end);
    if (here.some((group) => group.quoted || group.excluded || group.prefix)) return corrected;
    if (!here.some((group) => right.includes(group)))
      return corrected.slice(0, start) + replacement + corrected.slice(end);
    for (const group of here)
      group.alternatives = group.alternatives.filter(
        ({ term }, place) => place === 0 || isSameLetters(term, group),
      );
    return corrected;
  }, text);
}

/**
 * The query's words as the table tokenizes them. A word that no group covers, as can happen with
 * `tokenchars`, is added to `groups`.
 */
function takeWords(table: Fts5Table, text: string, groups: ExpansionGroup[]): string[] {
  const sought = groups.reduce(
    (rest, { excluded, start, end }) =>
      excluded ? rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end) : rest,
    text,
  );
  const typed = groups.map(({ alternatives }) => alternatives[0].term);
  const cut = table.words.cut([sought, ...typed]);
  const covered = new Set(typed.flatMap((term) => cut.get(term)!));
  for (const term of cut.get(sought)!.filter((word) => !covered.has(word)))
    groups.push({
      text: term,
      start: -1,
      end: -1,
      alternatives: [{ term, score: 1, kind: 'exact' }],
    });
  return cut.get(sought)!;
}

export async function prepareQuery(
  ds: DictoSaurus,
  table: Fts5Table,
  text: string,
  { syntax, prefix }: Pick<SearchSettings, 'syntax' | 'prefix'>,
  useCorpus = true,
): Promise<PreparedQuery> {
  const { corrected, groups } = await ds.expandQuery(text, { syntax, useCorpus });
  const last = groups.at(-1);
  const unfinished =
    prefix && last?.end === text.length && !last.excluded && !last.quoted ? last : undefined;
  const completions = new Map<ExpansionGroup, Expansion[]>();
  for (const group of groups.filter((each) => each.prefix || each === unfinished))
    completions.set(group, await completionsOf(ds, table, group.alternatives[0].term));
  const isRight = (group: ExpansionGroup): boolean =>
    group === unfinished
      ? table.matching(table.expressionFor(group.text, true)).length > 0 ||
        completions.get(group)!.some(({ term }) => hasWord(table, term))
      : hasWord(table, group.text);
  const kept = spellingOf(corrected);
  const right = groups.filter(
    (group) =>
      !hasSpelling(kept, spellingOf(group.text)) &&
      (isRight(group) || hasSplitSpelling(table, group)),
  );
  const meant = right.length > 0 ? await withoutCorrections(ds, text, groups, right) : corrected;
  for (const [group, found] of completions) group.alternatives.push(...found);
  return { corrected: meant, groups, unfinished, words: takeWords(table, text, groups) };
}
