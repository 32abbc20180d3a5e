import {
  completionsJob,
  correctionSettings,
  suggestionsJob,
  type CompletionOptions,
  type CorrectionOptions,
  type SuggestionOptions,
} from './autocorrect/auto-correct.js';
import { correctWhole } from './autocorrect/correction/correct-text.js';
import type { CorrectedText } from './autocorrect/correction/corrections.js';
import type { ExplainedSuggestion } from './autocorrect/suggestions.js';
import { checkString } from './common/arguments.js';
import { DictoSaurusError } from './common/errors.js';
import { finishNow } from './common/steps.js';
import type { Definition } from './dictionary/definitions.js';
import { definitionsJob, isWord, type DefinitionOptions } from './dictionary/dictionary.js';
import { inflectionsOf, lemmasOf } from './dictionary/morphology.js';
import type { ExpandedDocument, ExpandedQuery, Expansion } from './expansion/expansion.js';
import type { ExpansionOptions, QueryExpansionOptions } from './expansion/options.js';
import type { TermExpansion } from './expansion/term-expansion.js';
import type { VocabularyIndex } from './overlay/vocabulary-index.js';
import { readAll, type Access } from './repository/access.js';
import { lookUp } from './repository/look-up.js';
import type { Scored } from './repository/types.js';
import { synonymsOf } from './thesaurus/related-terms.js';
import { thesaurusJob, type ThesaurusOptions } from './thesaurus/thesaurus.js';

/**
 * Lookups without promises. Each takes and gives what the method of the same name does, and needs
 * no `this`.
 */
export interface SyncLookups {
  /** Says whether a term is a known word or phrase. */
  isWord: (term: string) => boolean;
  /** Gives the base forms of a term. */
  lemmasOf: (term: string) => string[];
  /** Gives the inflected forms of a term. */
  inflectionsOf: (term: string) => string[];
  /** Gives the senses of a term. */
  definitionsOf: (term: string, options?: DefinitionOptions) => Definition[];
  /** Gives words of like meaning. */
  synonymsOf: (term: string, options?: ThesaurusOptions) => Scored[];
  /** Gives the words that may have been meant. */
  suggestionsFor: {
    (term: string, options: SuggestionOptions & { explain: true }): ExplainedSuggestion[];
    (term: string, options?: SuggestionOptions): Scored[];
  };
  /** Gives the words and phrases that begin with a prefix. */
  complete: (prefix: string, options?: CompletionOptions) => Scored[];
  /** Replaces the misspelt words of a plain text. For markup, await `correctText`. */
  correctText: (text: string, options?: CorrectionOptions & { format?: 'text' }) => CorrectedText;
  /** Gives the terms to search for in place of one term. */
  expandTerm: (term: string, options?: ExpansionOptions) => Expansion[];
  /** Corrects a query, and gives the alternatives of its words and phrases. */
  expandQuery: (text: string, options?: QueryExpansionOptions) => ExpandedQuery;
  /** Gives the alternatives that an indexer should store for a text. */
  expandDocument: (text: string, options?: ExpansionOptions) => ExpandedDocument;
}

/** `accesses` are those of the dictionary, the thesaurus and the corrector. */
export function syncLookups(
  accesses: Access<VocabularyIndex>[],
  expansion: TermExpansion,
): SyncLookups {
  const [dictionary, thesaurus, spelling] = accesses;
  return {
    isWord: (term) => dictionary.readNow(lookUp(dictionary.analyzer, term, isWord)),
    lemmasOf: (term) => dictionary.readNow(lookUp(dictionary.analyzer, term, lemmasOf)),
    inflectionsOf: (term) => dictionary.readNow(lookUp(dictionary.analyzer, term, inflectionsOf)),
    definitionsOf: (term, options) =>
      dictionary.readNow(definitionsJob(dictionary.analyzer, term, options)),
    synonymsOf: (term, options) =>
      thesaurus.readNow(thesaurusJob(thesaurus.analyzer, synonymsOf, term, options)),
    suggestionsFor: (term: string, options?: SuggestionOptions) =>
      spelling.readNow(suggestionsJob(spelling.analyzer, term, options)) as ExplainedSuggestion[],
    complete: (prefix, options) =>
      spelling.readNow(completionsJob(spelling.analyzer, prefix, options)),
    correctText(text, options) {
      checkString('text', text);
      const settings = correctionSettings(options);
      if (settings.format === 'text')
        return spelling.readNow((index) => correctWhole(index, spelling.analyzer, text, settings));
      throw new DictoSaurusError(
        'ASYNC_ONLY',
        `sync.correctText takes plain text, since the parser for ${settings.format} is loaded on first use. Await correctText.`,
      );
    },
    expandTerm: (term, options) =>
      finishNow(readAll(accesses, expansion.ofTerm(term, options), true)),
    expandQuery: (text, options) =>
      finishNow(readAll(accesses, expansion.ofQuery(text, options), true)),
    expandDocument: (text, options) =>
      finishNow(readAll([dictionary, thesaurus], expansion.ofDocument(text, options), true)),
  };
}
