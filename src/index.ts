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
export type { ExplainedSuggestion } from './autocorrect/suggestions.js';
export type { CorrectedText, Correction } from './autocorrect/correction/correct-text.js';
export type { TextFormat } from './markup/formats.js';
export type { WordListOptions } from './autocorrect/overlays/word-list.js';
export type { Definition } from './dictionary/definitions.js';
export type { DefinitionOptions, Dictionary, MeaningOptions } from './dictionary/dictionary.js';
export type { Entry, OpenOptions } from './dictosaurus.js';
export type { ErrorCode } from './common/errors.js';
export type {
  ExpandedDocument,
  ExpandedQuery,
  Expansion,
  ExpansionGroup,
  ExpansionKind,
} from './expansion/expansion.js';
export type {
  ExpansionOptions,
  QueryOptions as QueryExpansionOptions,
} from './expansion/options.js';
export type { Hit } from './expansion/feedback.js';
export type { AsyncOptions } from './own-data/callbacks.js';
export type { InMemoryOptions } from './own-data/in-memory.js';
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
  ImportOptions,
  PreviewOptions,
  RemoveOptions,
  AddSynonymsOptions,
  VerifyOptions,
  WordOptions,
} from './vocabulary/options.js';
export type {
  BuildReport,
  Counts,
  ExportReport,
  ImportReport,
  Preview,
  Progress,
  Source,
} from './vocabulary/reports.js';
export type { RestoreReport } from './store/backups/restore.js';
export type { VerifyReport } from './store/verifying/problems.js';
export type { WordToAdd } from './vocabulary/option-checks.js';
export type { ExportFormat } from './vocabulary/exporting/format-names.js';
export type { Format } from './readers/format-names.js';
export type { ImportWarning } from './readers/reader.js';
export type { RhymeOptions, SoundOptions } from './sound/sounds.js';
export type { PronunciationOptions } from './dictionary/dictionary.js';
export type { LabelledPronunciation } from './dictionary/pronunciations.js';
