import type { WordToIndex } from '../../autocorrect/lexicon/build-segments.js';
import { groupBy } from '../../common/collections.js';
import type { Steps } from '../../common/steps.js';
import type { WordRules } from '../../hunspell/word-rules.js';
import { compareSpellings, isAbbreviation } from '../../text/casing.js';
import { placeholdersFor, rowsOf, type Sql } from '../connecting/sql.js';
import type { Schema } from '../schema.js';
import type { SourceRow } from './sources.js';

type TermRow = Schema['terms'];

/** Few enough rows for the garbage collector to free them early, which keeps the heap small. */
const ROWS_PER_PAGE = 2000;

/**
 * Counts from less text than this are read as if from this much. Otherwise a list with only `cat 9`
 * would make `cat` all of running text.
 */
export const LEAST_CORPUS_SIZE = 100_000;

/** A source's uncounted words share this much of running text: a short list's words are likelier. */
const UNCOUNTED_SHARE = 1e-3;
const LEAST_LIST_SIZE = 1000;

/** What a source's counts are shares of. */
export function corpusSizeOf(source: SourceRow): number {
  return Math.max(source.word_total, LEAST_CORPUS_SIZE);
}

function frequencyIn(source: SourceRow, { count }: TermRow): number {
  const share =
    count > 0
      ? count / corpusSizeOf(source)
      : UNCOUNTED_SHARE / Math.max(source.word_count, LEAST_LIST_SIZE);
  return source.weight * share;
}

/** A source that counts `who` and only lists `WHO` has said which is usual, whoever else lists it. */
function isOutcounted(term: string, rows: TermRow[]): boolean {
  const listed = rows.filter((row) => row.term === term);
  return (
    isAbbreviation(term) &&
    listed.every(({ count }) => count === 0) &&
    rows.some(
      (other) =>
        other.count > 0 &&
        other.term === term.toLowerCase() &&
        listed.some((row) => row.source_id === other.source_id),
    )
  );
}

/** Most sources first, then most uses, then lower case. */
function spellingsOf(rows: TermRow[]): string {
  if (rows.every((row) => row.term === rows[0].term)) return rows[0].term;
  const spellings = Array.from(
    groupBy(rows, (row) => row.term),
    ([term, own]) => {
      const count = Math.max(...own.map((row) => row.count));
      // Frequency lists are often lower-cased, so they have less say on capitals.
      const doubt = count > 0 && term === term.toLowerCase() ? 0.1 : 0;
      const sameSource = own.some((row) =>
        rows.some((other) => other.source_id === row.source_id && other.term !== term),
      );
      const votes = own.length - (sameSource ? 0 : doubt);
      return { term, count, votes: isOutcounted(term, rows) ? 0 : votes };
    },
  );
  spellings.sort(
    (a, b) => b.votes - a.votes || b.count - a.count || compareSpellings(a.term, b.term),
  );
  return spellings.map(({ term }) => term).join('\t');
}

function merge(
  rows: TermRow[],
  sources: Map<number, SourceRow>,
  rules?: WordRules,
): WordToIndex | undefined {
  const { key } = rows[0];
  const known = rows.filter((row) => row.known);
  // A frequency list counts the compounds that a dictionary has only by rule.
  const byRule = known.length === 0 && /^\p{L}+$/u.test(key) ? rules?.lookUpOnce(key) : undefined;
  if (known.length === 0 && !byRule) return undefined;
  let frequency = 0;
  for (const row of rows) {
    const source = sources.get(row.source_id);
    if (source) frequency += frequencyIn(source, row);
  }
  const spellings = byRule?.spelling ?? spellingsOf(known);
  return {
    key,
    // Reusing the key's string saves a copy of nearly every word.
    spellings: spellings === key ? key : spellings,
    frequency,
    offensive: (byRule?.isHidden ?? false) || rows.some((row) => row.offensive),
  };
}

export function* readBlockedWords(sql: Sql): Steps<Set<string>> {
  const blocks = yield* rowsOf<{ key: string }>(
    sql,
    "select key from blocks where synonym_key = ''",
  );
  return new Set(blocks.map((block) => block.key));
}

/** Known words, with what all sources say of each merged, and blocked words left out. */
export function* readMergedWords(
  sql: Sql,
  which: 'all' | 'edited' | string[],
  rules?: WordRules,
): Steps<WordToIndex[]> {
  const sourceRows = yield* rowsOf<SourceRow>(sql, 'select * from sources');
  const sources = new Map(sourceRows.map((source) => [source.id, source]));
  const blocked = yield* readBlockedWords(sql);
  const keys = Array.isArray(which) ? which : [];
  const among = which === 'edited' ? 'select key from edited_terms' : placeholdersFor(keys);
  const filter = which === 'all' ? '' : `key in (${among}) and`;
  const termsWith = (operator: string, key: string, limit = ''): Steps<TermRow[]> =>
    rowsOf(
      sql,
      `select * from terms where ${filter} key ${operator} ? order by key, source_id, term ${limit}`,
      [...keys, key],
    );

  const words: WordToIndex[] = [];
  for (let after = '', more = true; more; yield) {
    const rows = yield* termsWith('>', after, `limit ${ROWS_PER_PAGE}`);
    const groups = groupBy(rows, (row) => row.key);
    more = rows.length === ROWS_PER_PAGE;
    if (more) {
      // The page may have ended among the rows of one key.
      after = rows[rows.length - 1].key;
      groups.set(after, yield* termsWith('=', after));
    }
    for (const [key, group] of groups) {
      const word = blocked.has(key) ? undefined : merge(group, sources, rules);
      if (word) words.push(word);
    }
  }
  return words;
}
