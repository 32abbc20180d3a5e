import { correctionSettings } from '../autocorrect/auto-correct.js';
import { correctWhole } from '../autocorrect/correction/correct-text.js';
import type { CorrectedText } from '../autocorrect/correction/corrections.js';
import { WordAnalyses } from '../autocorrect/correction/word-analyses.js';
import { checkFlag, checkString, checkTerm } from '../common/arguments.js';
import { BoundedCache } from '../common/collections.js';
import { MAX_QUERY_LENGTH } from '../common/limits.js';
import { fetching, mapInSteps, type Steps } from '../common/steps.js';
import type { Corpus } from '../corpus/corpus.js';
import { CorpusOverlay } from '../overlay/corpus-overlay.js';
import type { VocabularyIndex } from '../overlay/vocabulary-index.js';
import type { Job } from '../repository/access.js';
import type { Analyzer } from '../text/analyzer.js';
import { expandTerm } from './expand-term.js';
import { expandDocument, expandQuery } from './expand-text.js';
import { Expander } from './expander.js';
import type { ExpandedDocument, ExpandedQuery, Expansion } from './expansion.js';
import { checkHits, relatedTerms } from './feedback.js';
import {
  FOR_DOCUMENTS,
  FOR_QUERIES,
  settingsFrom,
  type ExpansionOptions,
  type ExpansionSettings,
  type Hit,
  type QueryExpansionOptions,
} from './options.js';
import { withinCorpus, type CorpusView } from './within-corpus.js';

/** The sets of options whose results are remembered. */
const CACHED_SETTINGS = 8;

/** It reads the indexes of the dictionary, the thesaurus and, for a search, the corrector. */
type ExpansionJob<Result> = Job<VocabularyIndex[], Result>;

/** What one search works with, all of one state of the vocabulary. */
interface Search {
  expander: Expander;
  spelling: VocabularyIndex;
  /** Set if the alternatives are to be fitted to a corpus. */
  view?: CorpusView;
}

/** The index to correct a search by: with the corpus that its vocabulary stores, if it has no other. */
function* forSearching(index: VocabularyIndex): Steps<VocabularyIndex> {
  const corpus = index.corpus && !index.isUnderCorpus ? yield* index.corpus() : undefined;
  return corpus ? CorpusOverlay.of(corpus).over(index) : index;
}

/** Checks the arguments of expansions and gives their jobs. It keeps one instance's expanders. */
export class TermExpansion {
  readonly #analyzer: Analyzer;
  readonly #spellingAnalyzer: Analyzer;
  /** Queries share one memory of unknown words, since the same names and slips keep coming. */
  readonly #forQueries = { ...correctionSettings(), isQuery: true, analyses: new WordAnalyses() };
  #expanders = new BoundedCache<string, Expander>(CACHED_SETTINGS);
  #expandersOver: [dictionary?: VocabularyIndex, thesaurus?: VocabularyIndex] = [];

  constructor(analyzer: Analyzer, spellingAnalyzer: Analyzer) {
    this.#analyzer = analyzer;
    this.#spellingAnalyzer = spellingAnalyzer;
  }

  ofTerm(term: string, options?: ExpansionOptions): ExpansionJob<Expansion[]> {
    const key = this.#analyzer.fold(checkTerm(term));
    const settings = settingsFrom(options, FOR_QUERIES);
    return (indexes) => this.#expandTerm(indexes, key, settings);
  }

  ofQuery(text: string, options?: QueryExpansionOptions): ExpansionJob<ExpandedQuery> {
    checkString('text', text, MAX_QUERY_LENGTH);
    const settings = settingsFrom(options, FOR_QUERIES);
    const syntax = checkFlag('syntax', options?.syntax);
    const hits = options?.feedback === undefined ? undefined : checkHits(options.feedback);
    return (indexes) => this.#expandQuery(indexes, text, settings, syntax, hits);
  }

  ofDocument(text: string, options?: ExpansionOptions): ExpansionJob<ExpandedDocument> {
    checkString('text', text);
    const settings = settingsFrom(options, FOR_DOCUMENTS);
    return (indexes) => expandDocument(this.#expanderFor(indexes, settings), text);
  }

  /** In a query, names come without their capitals, and the corpus's words are meant. */
  *correct(spelling: VocabularyIndex, query: string): Steps<CorrectedText> {
    return yield* correctWhole(
      yield* forSearching(spelling),
      this.#spellingAnalyzer,
      query,
      this.#forQueries,
    );
  }

  *#expandTerm(
    indexes: VocabularyIndex[],
    key: string,
    settings: ExpansionSettings,
  ): Steps<Expansion[]> {
    const { expander, spelling, view } = yield* this.#searchOf(indexes, settings);
    return yield* fetching(() => {
      const expansions = expandTerm(expander, spelling, key);
      return view ? withinCorpus(view, expansions) : expansions;
    });
  }

  *#expandQuery(
    indexes: VocabularyIndex[],
    text: string,
    settings: ExpansionSettings,
    syntax: boolean,
    hits?: Hit[],
  ): Steps<ExpandedQuery> {
    const { expander, spelling, view } = yield* this.#searchOf(indexes, settings);
    const proofread =
      settings.weights.correction > 0
        ? yield* correctWhole(spelling, this.#spellingAnalyzer, text, this.#forQueries)
        : { text, corrections: [] };
    const query = yield* expandQuery(expander, text, proofread, syntax);
    if (view) {
      yield* mapInSteps(query.groups, (group) => {
        if (group.quoted || group.prefix || group.excluded) return;
        group.alternatives = withinCorpus(view, group.alternatives);
      });
    }
    if (hits) query.related = yield* fetching(() => relatedTerms(hits, query.groups, expander));
    return query;
  }

  *#searchOf(indexes: VocabularyIndex[], settings: ExpansionSettings): Steps<Search> {
    const spelling = yield* forSearching(indexes[2]);
    const corpus = settings.useCorpus && spelling.corpus ? yield* spelling.corpus() : undefined;
    const expander = this.#expanderFor(indexes, settings, corpus);
    return { expander, spelling, view: corpus && { corpus, expander, spelling, settings } };
  }

  /** Reuses an expander, with all that it remembers, while the indexes and the settings are the same. */
  #expanderFor(indexes: VocabularyIndex[], settings: ExpansionSettings, corpus?: Corpus): Expander {
    // An overlay says which words are right, and not how they are related.
    const dictionary = indexes[0].beneath ?? indexes[0];
    const thesaurus = indexes[1].beneath ?? indexes[1];
    if (dictionary !== this.#expandersOver[0] || thesaurus !== this.#expandersOver[1]) {
      this.#expanders = new BoundedCache(CACHED_SETTINGS);
      this.#expandersOver = [dictionary, thesaurus];
    }
    const name = corpus ? `${settings.name} in a corpus` : settings.name;
    let expander = this.#expanders.get(name);
    if (!expander || expander.corpus !== corpus) {
      // The limit is applied later, after the alternatives that the corpus lacks are dropped.
      const own = corpus ? { ...settings, limit: Infinity } : settings;
      expander = new Expander(dictionary, thesaurus, this.#analyzer, own, corpus);
      this.#expanders.set(name, expander);
    }
    return expander;
  }
}
