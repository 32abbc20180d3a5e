import {
  buildSegment,
  markOffensivePhrases,
  type WordToIndex,
} from '../../autocorrect/lexicon/build-segments.js';
import { COST_SCALE, summarise } from '../../autocorrect/lexicon/segment.js';
import { distinct } from '../../common/collections.js';
import { fromBytes, toBytes } from '../format/byte-order.js';
import { FIRST_EDITED_SEGMENT, type Db, type Schema } from '../schema.js';
import type { Settings } from '../content/settings.js';
import { wordsToIndex } from '../writing/reindex.js';
import { problemWith, sameBytes } from './problems.js';

/** Edits move the frequencies of unedited words: 5,000 added to a list of 1,000 do so sixfold. */
const FREQUENCY_DRIFT = 20;

export interface IndexState {
  settings: Settings;
  edited: Set<string>;
  /** Whether this release built the index. An earlier one chose other spellings and signatures. */
  isCurrent: boolean;
}

const linesOf = (text: string): string[] => String(text).split('\n').slice(0, -1);

async function checkGrams(db: Db, id: number, built: Map<string, Uint8Array>): Promise<string[]> {
  const rows = await db.selectFrom('kgrams').selectAll().where('segment_id', '=', id).execute();
  const stored = new Map(rows.map(({ gram, postings }) => [gram, postings]));
  const wrong = [...built].filter(([gram, ids]) => !sameBytes(ids, stored.get(gram)));
  const extra = [...stored.keys()].filter((gram) => !built.has(gram));
  return problemWith(
    [...wrong.map(([gram]) => gram), ...extra],
    `Rows of kgrams that are missing or wrong for segment ${id}`,
  );
}

/** Builds a segment again from its own keys, with what the content now says of each. */
async function checkSegment(
  db: Db,
  row: Schema['segments'],
  words: Map<string, WordToIndex>,
  { settings, edited, isCurrent }: IndexState,
): Promise<string[]> {
  const keys = linesOf(row.keys);
  const members = keys.map(
    (key) => words.get(key) ?? { key, spellings: key, frequency: 0, offensive: false },
  );
  const { packed, postings } = buildSegment(row.tier, members, settings);
  const spellings = linesOf(row.spellings);
  const sizes = [spellings.length, row.flags.length, row.costs.length / 2];
  if (packed.keys !== row.keys || sizes.some((size) => size !== keys.length))
    return [`Segment ${row.id} of the word index is cut short or out of order.`];

  const problems = await checkGrams(db, row.id, postings);
  if (!isCurrent) return problems;
  if (!sameBytes(toBytes(packed.signatures), row.signatures))
    problems.push(`Segment ${row.id} of the word index has wrong signatures.`);
  const [costs, builtSpellings] = [fromBytes(row.costs, Uint16Array), linesOf(packed.spellings)];
  const { totalFrequency, leastCost } = summarise(costs);
  const isSummed = Math.abs(row.total_frequency! / totalFrequency - 1) < 1e-5;
  if (
    row.total_frequency !== null &&
    keys.length > 0 &&
    !(isSummed && row.least_cost === leastCost)
  )
    problems.push(`Segment ${row.id} of the word index has a wrong total frequency.`);
  const drift = edited.size > 0 ? Math.log(FREQUENCY_DRIFT) * COST_SCALE : 1;
  const isWrong = (key: string, id: number): boolean =>
    spellings[id] !== builtSpellings[id] ||
    Math.abs(costs[id] - packed.costs[id]) > drift ||
    // A phrase takes a flag from its words, which may have been edited.
    (row.flags[id] !== packed.flags[id] && !(edited.size > 0 && /[ -]/.test(key)));
  const wrong = keys.filter((key, id) => words.has(key) && !edited.has(key) && isWrong(key, id));
  const what = 'Words with a wrong spelling, frequency or flag in the word index';
  return [...problems, ...problemWith(wrong, what)];
}

/** The segments must hold exactly the known words, but for those in `edited_terms`. */
export async function checkWordIndex(db: Db, state: IndexState): Promise<string[]> {
  const { settings, edited } = state;
  const merged = await wordsToIndex(db, settings, 'all');
  markOffensivePhrases(merged);
  const words = new Map(merged.map((word) => [word.key, word]));
  const segments = await db.selectFrom('segments').selectAll().orderBy('id').execute();
  const keysOf = (isEdited: boolean): string[] =>
    segments.flatMap((row) =>
      row.id >= FIRST_EDITED_SEGMENT === isEdited ? linesOf(row.keys) : [],
    );
  const keys = keysOf(false);
  const latest = new Set(settings.latestKeys ?? edited);
  const indexedEdits = new Set(keysOf(true));
  const indexed = new Set(keys);
  const stray = await db
    .selectFrom('kgrams')
    .select('gram')
    .where('segment_id', 'not in', db.selectFrom('segments').select('id'))
    .execute();
  const problems = [
    ...problemWith(
      [...words.keys()].filter((key) => !indexed.has(key) && !edited.has(key)),
      'Words that are in neither the word index nor edited_terms',
    ),
    ...problemWith(
      keys.filter((key) => !words.has(key) && !edited.has(key)),
      'Words in the word index that are blocked, or that no source holds',
    ),
    ...problemWith(
      distinct([...edited, ...indexedEdits]).filter(
        (key) => !latest.has(key) && indexedEdits.has(key) !== (words.has(key) && edited.has(key)),
      ),
      'Edited words that are wrongly in the word index, or missing from it',
    ),
    ...problemWith(
      stray.map(({ gram }) => gram),
      'Rows of kgrams that belong to no segment',
    ),
  ];
  if (keys.length !== settings.indexedWords)
    problems.push(
      `The word index holds ${keys.length} words, and should hold ${settings.indexedWords}.`,
    );
  for (const row of segments) problems.push(...(await checkSegment(db, row, words, state)));
  return problems;
}
