export { DictoSaurusError, type ErrorCode } from '../common/errors.js';
export {
  prepareChoices,
  type PreparedChoices,
  type Choices,
  type ChoiceOf,
  type KeyOf,
} from './extract/choices.js';
export { dedupe, type DedupeOptions } from './dedupe/dedupe.js';
export {
  extract,
  extractAll,
  extractAllSorted,
  extractOne,
  type MatchIn,
} from './extract/extract.js';
export type { Match } from './extract/top-matches.js';
export { matchedRanges, type MatchedRange } from './extract/matched-ranges.js';
export type { ExtractOptions } from './extract/extraction.js';
export { asciiOnly, fullProcess, unicodeProcess, type Processor } from './scorers/processors.js';
export {
  balancedRatio,
  partialRatio,
  partialTokenSetRatio,
  partialTokenSortRatio,
  quickRatio,
  quickRatioUnicode,
  ratio,
  tokenSetRatio,
  tokenSortRatio,
  weightedRatio,
  weightedRatioUnicode,
  type Scorer,
  type ScorerOptions,
  type BuiltInScorer,
} from './scorers/scorers.js';

export { Ngrams, type NgramOptions } from './mapping/ngrams.js';
export { Alpha, AlphaAndNumeric, AlphaOrNumeric, Tokens, type Runs } from './mapping/runs.js';
export { TermMapping, type MappingOptions } from './mapping/term-mapping.js';
export type { ChoiceOptions } from './extract/preprocessor.js';
export type { MatcherToken, MatcherInput, TokenOptions } from './matcher/tokens.js';
export type { Algorithm, AlgorithmName } from './matcher/algorithms.js';
export {
  StringMatcher,
  type SimilarCandidate,
  type Similarity,
  type StringMatcherOptions,
  type Comparator,
} from './matcher/string-matcher.js';
export type { HighlightSegment as Segment } from './suggester/highlights.js';
export type { SavedSuggester, SavedMapping } from './suggester/saved.js';
export type {
  SuggesterOptions,
  SuggesterSettings,
  SuggesterWeights,
} from './suggester/settings.js';
export { Suggester, type SuggestOptions } from './suggester/suggester.js';
export type { Suggestion } from './suggester/suggestion.js';
export {
  getSuggestions,
  matches,
  type SimilarityOptions,
  type SimilarTerm,
} from './similarity/get-suggestions.js';
export { kGrams } from './similarity/k-grams.js';
export {
  characterSimilarity,
  editDistance,
  editSimilarity,
  jaccardSimilarity,
  lengthSimilarity,
  startsWithSimilarity,
  termSimilarity,
} from './similarity/similarities.js';
