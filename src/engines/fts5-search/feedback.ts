import { sum } from '../../common/collections.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { FEEDBACK_HITS } from '../../expansion/feedback.js';
import type { Scored } from '../../repository/types.js';
import type { SearchSettings } from './options.js';
import type { Retrieval } from './retrieval.js';
import type { Fts5Table } from './table.js';

/**
 * In words. Titles share brands and sizes and not a topic, so feedback harms them. The mean is about
 * 13 in the collection of titles that it harmed, and over 60 in those that it helped.
 */
const SHORTEST_MEAN = 30;

/**
 * The terms that the best hits share, or none if those hits are too short to tell. The query is
 * expanded again because the groups that were searched have been altered for the table, and are not
 * fitted to the corpus if that is a sample.
 */
export async function feedbackFrom(
  ds: DictoSaurus,
  table: Fts5Table,
  query: string,
  retrieval: Retrieval,
  { syntax }: SearchSettings,
): Promise<Scored[]> {
  if (!table.schema.hasText) return [];
  const feedback = retrieval
    .best(FEEDBACK_HITS)
    .map(({ rowid, score }) => ({ text: table.textOf(rowid), score }));
  const words = sum(feedback, ({ text }) => ds.configuration.tokenize(text.slice(0, 1000)).length);
  if (words <= SHORTEST_MEAN * feedback.length) return [];
  return (await ds.expandQuery(query, { syntax, feedback })).related ?? [];
}
