export { DictoSaurus } from './dictosaurus.js';
export { DictoSaurusError } from './common/errors.js';
export { Vocabulary } from './vocabulary/vocabulary.js';

export type {
  AutoCorrect,
  CompletionOptions,
  CorrectionOptions,
  SpellingOptions,
  SuggestionOptions,
} from './autocorrect/auto-correct.js';
export type { Strategy } from './autocorrect/candidates/candidate.js';
export type { RankingOptions, WordScorer } from './autocorrect/ranking/rescore.js';
export type { ExplainedSuggestion } from './autocorrect/suggestions.js';
export type { CorrectedText, Correction } from './autocorrect/correction/corrections.js';
export type { TextFormat } from './markup/formats.js';
export type { WordListOptions } from './overlay/word-list.js';
export type { CollocateOptions } from './dictionary/collocates.js';
export type { Definition } from './dictionary/definitions.js';
export type {
  DefinitionOptions,
  Dictionary,
  DictionaryEntry,
  MeaningOptions,
} from './dictionary/dictionary.js';
export type { Entry, OpenOptions, Repositories, SyllableOptions } from './dictosaurus.js';
export type { SyncLookups } from './sync.js';
export type { ErrorCode } from './common/errors.js';
export type {
  ExpandedDocument,
  ExpandedQuery,
  Expansion,
  ExpansionGroup,
  ExpansionKind,
} from './expansion/expansion.js';
export type { ExpansionOptions, QueryExpansionOptions, WeightedKind } from './expansion/options.js';
export type { Hit } from './expansion/options.js';
export type { AsyncOptions, BatchCallback } from './own-data/callbacks.js';
export type { InMemoryOptions, TermLists } from './own-data/in-memory.js';
export type { Analyzer, Configuration } from './text/analyzer.js';
export type { Token } from './text/tokens.js';
export type { Thesaurus, ThesaurusOptions } from './thesaurus/thesaurus.js';
export type { Dialect, PartOfSpeech, Relation, Scored } from './repository/types.js';
export type {
  BuildOptions,
  CreateOptions,
  DefineOptions,
  EditOptions,
  ExportOptions,
  ExportWriter,
  ImportOptions,
  PreviewOptions,
  ReadOptions,
  RemoveOptions,
  AddSynonymsOptions,
  VerifyOptions,
  WordOptions,
} from './vocabulary/options.js';
export type {
  BatchReport,
  BuildReport,
  Counts,
  ExportReport,
  ImportReport,
  MissingEntry,
  Preview,
  Progress,
  Source,
} from './vocabulary/reports.js';
export type { RestoreReport } from './store/backups/restore.js';
export type { VerifyReport } from './store/verifying/problems.js';
export type { EditBatch } from './vocabulary/editing/edit-batch.js';
export type { WordToAdd } from './vocabulary/option-checks.js';
export type { ExportFormat } from './vocabulary/exporting/format-names.js';
export type { Format } from './readers/format-names.js';
export type { Columns, ImportWarning } from './readers/reader.js';
export type { RhymeOptions, SoundOptions } from './sound/sounds.js';
export type { PronunciationOptions } from './dictionary/dictionary.js';
export type { LabelledPronunciation } from './dictionary/pronunciations.js';
