import { AutoCorrect } from '../autocorrect/auto-correct.js';
import { forSearching } from '../autocorrect/overlays/corpus-index.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import { checkFlag, checkString, checkTerm } from '../common/arguments.js';
import { MAX_QUERY_LENGTH } from '../common/limits.js';
import { holding, type Held, type IndexAccess, type SenseIndex } from '../repository/indexes.js';
import type { ThesaurusIndex } from '../thesaurus/thesaurus-index.js';
import { expandTerm } from './expand-term.js';
import { expandDocument, expandQuery } from './expand-text.js';
import { expanderFor } from './expander-cache.js';
import type { Expander } from './expander.js';
import type { ExpandedDocument, ExpandedQuery, Expansion } from './expansion.js';
import { checkHits, relatedTerms } from './feedback.js';
import {
  FOR_DOCUMENTS,
  FOR_QUERIES,
  settingsFrom,
  type ExpansionOptions,
  type ExpansionSettings,
  type QueryExpansionOptions,
} from './options.js';
import { groupsWithinCorpus, withinCorpus, type CorpusView } from './within-corpus.js';

interface Accesses {
  dictionary: IndexAccess<SenseIndex>;
  thesaurus: IndexAccess<ThesaurusIndex>;
  spelling: IndexAccess<SpellingIndex>;
}

/** What one call works with, all of one state of the vocabulary. */
interface ExpansionContext {
  expander: Expander;
  spelling: SpellingIndex;
  /** Set if the alternatives are to be fitted to a corpus. */
  view?: CorpusView;
  held: Held;
}

/** Expands terms, queries and documents, which takes all three repositories. */
export class TermExpansion {
  readonly #accesses: Accesses;

  constructor(accesses: Accesses) {
    this.#accesses = accesses;
  }

  async ofTerm(term: string, options?: ExpansionOptions): Promise<Expansion[]> {
    const key = this.#accesses.dictionary.analyzer.fold(checkTerm(term));
    const settings = settingsFrom(options, FOR_QUERIES);
    return this.#search(settings, async ({ expander, spelling, view }) => {
      const expansions = await expandTerm(expander, spelling, key);
      return view ? withinCorpus(view, expansions) : expansions;
    });
  }

  async ofQuery(text: string, options?: QueryExpansionOptions): Promise<ExpandedQuery> {
    checkString('text', text, MAX_QUERY_LENGTH);
    const settings = settingsFrom(options, FOR_QUERIES);
    const syntax = checkFlag('syntax', options?.syntax);
    const hits = options?.feedback === undefined ? undefined : checkHits(options.feedback);
    return this.#search(settings, async ({ expander, view, held }) => {
      const proofread =
        settings.weights.correction > 0
          ? await new AutoCorrect(holding(this.#accesses.spelling, held)).correctQuery(text)
          : { text, corrections: [] };
      const query = await expandQuery(expander, text, proofread, syntax);
      if (view) await groupsWithinCorpus(view, query.groups);
      if (hits) query.related = await relatedTerms(hits, query.groups, expander);
      return query;
    });
  }

  async ofDocument(text: string, options?: ExpansionOptions): Promise<ExpandedDocument> {
    checkString('text', text);
    const settings = settingsFrom(options, FOR_DOCUMENTS);
    const { analyzer } = this.#accesses.dictionary;
    const groups = await this.#withSenses((dictionary, thesaurus) =>
      expandDocument(expanderFor(dictionary, thesaurus, analyzer, settings), text),
    );
    return { groups };
  }

  #search<Result>(
    settings: ExpansionSettings,
    job: (search: ExpansionContext) => Promise<Result>,
  ): Promise<Result> {
    const { analyzer } = this.#accesses.dictionary;
    return this.#accesses.spelling.read(async (index, outer) => {
      const spelling = await forSearching(index);
      const corpus = settings.useCorpus ? await spelling.corpus?.() : undefined;
      // The limit is applied later, after the alternatives that the corpus lacks are dropped.
      const own = corpus ? { ...settings, limit: Infinity } : settings;
      return this.#withSenses(
        (dictionary, thesaurus, held) =>
          job({
            expander: expanderFor(dictionary, thesaurus, analyzer, own, corpus),
            spelling,
            view: corpus && { corpus, dictionary, spelling, settings },
            held,
          }),
        outer,
      );
    });
  }

  #withSenses<Result>(
    job: (dictionary: SenseIndex, thesaurus: ThesaurusIndex, held: Held) => Promise<Result>,
    outer?: Held,
  ): Promise<Result> {
    const { dictionary, thesaurus } = this.#accesses;
    return dictionary.read(
      (senses, inner) => thesaurus.read((links, held) => job(senses, links, held), inner),
      outer,
    );
  }
}
