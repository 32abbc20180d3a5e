import { loadedOnce, type Steps } from '../../common/steps.js';
import { Corpus } from '../../corpus/corpus.js';
import { createAnalyzer } from '../../text/analyzer.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import { pagerOf } from '../content/pages.js';
import type { Schema } from '../schema.js';
import type { Settings } from '../content/settings.js';

/** The corpus of a database's imported text. It is read once, and outlives edits to other sources. */
export class StoredCorpus {
  readonly read: () => Steps<Corpus | undefined>;
  readonly #totals: string;

  /** `previous` is used again if it was read from the same imports. */
  static *find(sql: Sql, settings: Settings, previous?: StoredCorpus): Steps<StoredCorpus> {
    const totals = yield* rowsOf<Schema['corpus_words']>(
      sql,
      "select * from corpus_words where key = '' order by source_id",
    );
    const summary = JSON.stringify(totals);
    if (previous && previous.#totals === summary) return previous;
    const sourceIds = totals.map((row) => row.source_id);
    return new StoredCorpus(summary, () => readCorpus(sql, settings, sourceIds));
  }

  private constructor(totals: string, read: () => Steps<Corpus | undefined>) {
    this.#totals = totals;
    this.read = loadedOnce(read);
  }
}

function* readCorpus(sql: Sql, settings: Settings, sourceIds: number[]): Steps<Corpus | undefined> {
  if (sourceIds.length === 0) return undefined;
  const { language, stopWords } = settings;
  const corpus = new Corpus(createAnalyzer({ language, stopWords: stopWords ?? undefined }));
  const nextWords = pagerOf(sql, 'corpus_words', sourceIds);
  for (let rows; (rows = yield* nextWords()).length > 0; yield) {
    for (const { key, term, count, documents } of rows) {
      if (key === '') {
        corpus.length += count;
        corpus.documents += documents;
      } else {
        const word = corpus.enter(key, term);
        word.count += count;
        word.documents += documents;
      }
    }
  }
  const nextPairs = pagerOf(sql, 'word_pairs', sourceIds);
  for (let rows; (rows = yield* nextPairs()).length > 0; yield) {
    for (const { first, second, count } of rows) {
      const [a, b] = [corpus.words.get(first), corpus.words.get(second)];
      if (a && b) corpus.addPair(a, b, count);
    }
  }
  return corpus;
}
