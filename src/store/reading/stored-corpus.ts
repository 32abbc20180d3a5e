import { lazy } from '../../common/lazy.js';
import { Pacer } from '../../common/pacer.js';
import { Corpus } from '../../corpus/corpus.js';
import { createAnalyzer } from '../../text/analyzer.js';
import { pagesOf } from '../content/pages.js';
import type { Db } from '../schema.js';
import type { Settings } from '../content/settings.js';

/** The corpus of a database's imported text. It is read once, and outlives edits to other sources. */
export class StoredCorpus {
  readonly read: () => Promise<Corpus | undefined>;
  readonly #totals: string;

  /** `previous` is used again if it was read from the same imports. */
  static async find(db: Db, settings: Settings, previous?: StoredCorpus): Promise<StoredCorpus> {
    const totals = await db
      .selectFrom('corpus_words')
      .select(['source_id', 'count', 'documents', 'term'])
      .where('key', '=', '')
      .orderBy('source_id')
      .execute();
    const summary = JSON.stringify(totals);
    if (previous && previous.#totals === summary) return previous;
    const sourceIds = totals.map((row) => row.source_id);
    return new StoredCorpus(summary, async () =>
      sourceIds.length > 0 ? readCorpus(db, settings, sourceIds) : undefined,
    );
  }

  private constructor(totals: string, read: () => Promise<Corpus | undefined>) {
    this.#totals = totals;
    this.read = lazy(read);
  }
}

async function readCorpus(db: Db, settings: Settings, sourceIds: number[]): Promise<Corpus> {
  const { language, stopWords } = settings;
  const corpus = new Corpus(createAnalyzer({ language, stopWords: stopWords ?? undefined }));
  const pacer = new Pacer();
  for await (const rows of pagesOf(db, 'corpus_words', sourceIds)) {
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
    await pacer.pause();
  }
  for await (const rows of pagesOf(db, 'word_pairs', sourceIds)) {
    for (const { first, second, count } of rows) {
      const [a, b] = [corpus.words.get(first), corpus.words.get(second)];
      if (a && b) corpus.addPair(a, b, count);
    }
    await pacer.pause();
  }
  return corpus;
}
