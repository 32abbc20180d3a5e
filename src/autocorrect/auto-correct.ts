import {
  checkChoice,
  checkFlag,
  checkFraction,
  checkInteger,
  checkLimit,
  checkOptions,
  checkString,
  checkTerm,
  invalidArgument,
} from '../common/arguments.js';
import { fetching } from '../common/steps.js';
import {
  PROSE_READER,
  TEXT_FORMATS,
  type ProseReader,
  type TextFormat,
} from '../markup/formats.js';
import type { Access, Job } from '../repository/access.js';
import { DEFAULT_LIMIT } from '../repository/look-up.js';
import { DIALECTS, type Dialect, type Scored } from '../repository/types.js';
import type { Analyzer } from '../text/analyzer.js';
import { writeLike } from '../text/casing.js';
import { complete } from './completion/complete.js';
import { correctChunks, correctWhole, parseMarkup } from './correction/correct-text.js';
import type { CorrectedText, CorrectionSettings } from './correction/corrections.js';
import { MAX_TYPOS } from './completion/near-prefixes.js';
import { suggestByScorer, type RankingOptions } from './ranking/rescore.js';
import type { SpellingIndex } from './spelling-index.js';
import { suggest, type ExplainedSuggestion } from './suggestions.js';
import { wordsMatching } from './completion/wildcards.js';

/** Options of the methods that find words by their spelling. */
export interface SpellingOptions {
  /** The most results to give. The default is 10. */
  limit?: number;
  /** Include swear words and slurs. */
  offensive?: boolean;
}

/** Options of `suggestionsFor`. */
export interface SuggestionOptions extends SpellingOptions, RankingOptions {
  /** Give each result its `strategy` and its `features` too. It cannot be used with a `scorer`. */
  explain?: boolean;
}

/** Options for completing a prefix. */
export interface CompletionOptions extends SpellingOptions {
  /** How many typos the prefix may hold: 0, 1 or 2. The default is 0. */
  typos?: number;
}

/** Options of `correctText` and `correctStream`. */
export interface CorrectionOptions {
  /** The markup of the text, so that only its prose is checked. The default is `text`. */
  format?: TextFormat;
  /**
   * The score that a suggestion needs to replace a word. Below it, the word is only reported. The
   * default is 0.5.
   */
  threshold?: number;
  /** Hold the text to US or UK spelling. By default, both are right. */
  dialect?: Dialect;
  /** Also look for known words in the wrong place, doubled words and missing capitals. */
  realWords?: boolean;
  /** The most suggestions to give for each word. The default is 5. */
  limit?: number;
  /** Include swear words and slurs. */
  offensive?: boolean;
}

export const DEFAULT_THRESHOLD = 0.5;

function spellingSettings(
  options: SpellingOptions | undefined,
  defaultLimit = DEFAULT_LIMIT,
): Required<SpellingOptions> {
  const { limit, offensive } = checkOptions(options);
  return { limit: checkLimit(limit, defaultLimit), offensive: checkFlag('offensive', offensive) };
}

export function correctionSettings(
  options?: CorrectionOptions & { [PROSE_READER]?: ProseReader },
): CorrectionSettings {
  const {
    format = 'text',
    threshold = DEFAULT_THRESHOLD,
    dialect,
    realWords,
  } = checkOptions(options);
  return {
    ...spellingSettings(options, 5),
    threshold: checkFraction('threshold', threshold),
    format: checkChoice('format', format, TEXT_FORMATS),
    dialect: dialect === undefined ? undefined : checkChoice('dialect', dialect, DIALECTS),
    realWords: checkFlag('realWords', realWords),
    readProse: options?.[PROSE_READER],
  };
}

async function* checkedChunks(
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string> {
  const source = Object(chunks) as object;
  if (!(Symbol.asyncIterator in source || Symbol.iterator in source))
    throw invalidArgument('chunks', 'an iterable of strings', chunks);
  for await (const chunk of typeof chunks === 'string' ? [chunks] : chunks)
    yield checkString('Each chunk', chunk);
}

export function suggestionsJob(
  { fold, language }: Analyzer,
  term: string,
  options?: SuggestionOptions,
): Job<SpellingIndex, Scored[]> {
  const key = fold(checkTerm(term));
  const { limit, offensive } = spellingSettings(options);
  const explain = checkFlag('explain', options?.explain);
  const settings = { limit, offensive, explain, isLowerCase: term === term.toLowerCase() };
  if (settings.explain && options?.scorer !== undefined)
    throw invalidArgument('explain', 'left out when a scorer ranks', true);
  const search = options?.scorer === undefined ? suggest : suggestByScorer(options);
  return (index) =>
    fetching(() => {
      const suggestions = key === '' ? [] : search(index, key, settings);
      if (key === term) return suggestions;
      const write = writeLike(term.trim(), language);
      return suggestions.map((each) => ({ ...each, term: write(each.term) }));
    });
}

export function completionsJob(
  { fold }: Analyzer,
  prefix: string,
  options?: CompletionOptions,
): Job<SpellingIndex, Scored[]> {
  const key = fold(checkTerm(prefix, 'prefix'));
  const { typos = 0 } = checkOptions(options);
  const settings = {
    ...spellingSettings(options),
    typos: checkInteger('typos', typos, 0, MAX_TYPOS),
  };
  return (index) =>
    fetching(() => {
      if (key === '') return [];
      const lexicon = index.lexiconStartingWith(key, settings.typos);
      // Whoever has typed `ice ` is after a phrase, if there is one.
      const phrases = prefix.endsWith(' ')
        ? complete(lexicon, `${key} `, { ...settings, typos: 0 })
        : [];
      return phrases.length > 0 ? phrases : complete(lexicon, key, settings);
    });
}

/** The spelling part of a `DictoSaurus`, which has the same methods. */
export class AutoCorrect {
  /** @internal */
  readonly access: Access<SpellingIndex>;

  /** @internal */
  constructor(access: Access<SpellingIndex>) {
    this.access = access;
  }

  /** Gives the words that may have been meant, likeliest first. A known word comes first itself. */
  suggestionsFor(
    term: string,
    options: SuggestionOptions & { explain: true },
  ): Promise<ExplainedSuggestion[]>;
  suggestionsFor(term: string, options?: SuggestionOptions): Promise<Scored[]>;
  async suggestionsFor(term: string, options?: SuggestionOptions): Promise<Scored[]> {
    return this.access.read(suggestionsJob(this.access.analyzer, term, options));
  }

  /** Gives the words and phrases that begin with a prefix: fewest typos first, then commonest. */
  async complete(prefix: string, options?: CompletionOptions): Promise<Scored[]> {
    return this.access.read(completionsJob(this.access.analyzer, prefix, options));
  }

  /** Another name for `complete`. */
  startsWith(prefix: string, options?: CompletionOptions): Promise<Scored[]> {
    return this.complete(prefix, options);
  }

  /**
   * Gives the words that fit a pattern, commonest first. `?` is one character and `*` any number of
   * them.
   */
  async wordsMatching(pattern: string, options?: SpellingOptions): Promise<Scored[]> {
    const key = this.access.analyzer.fold(checkTerm(pattern, 'pattern'));
    const { limit, offensive } = spellingSettings(options);
    return this.access.read((index) => wordsMatching(index, key, limit, offensive));
  }

  /** Replaces the misspelt words of a text, and leaves every other character as it is. */
  async correctText(text: string, options?: CorrectionOptions): Promise<CorrectedText> {
    checkString('text', text);
    const settings = correctionSettings(options);
    const parsed = await parseMarkup([text], settings);
    return this.access.read((index) =>
      correctWhole(index, this.access.analyzer, parsed ?? text, settings),
    );
  }

  /**
   * Corrects a text that comes in pieces, in constant memory unless it has markup. Offsets count
   * from the start of the stream.
   */
  async *correctStream(
    chunks: AsyncIterable<string> | Iterable<string>,
    options?: CorrectionOptions,
  ): AsyncGenerator<CorrectedText> {
    yield* correctChunks(this.access, checkedChunks(chunks), correctionSettings(options));
  }
}
