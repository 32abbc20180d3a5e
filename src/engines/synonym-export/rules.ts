import {
  checkFlag,
  checkFunction,
  checkOptions,
  checkString,
  checkStrings,
  invalidArgument,
  isIterable,
} from '../../common/arguments.js';
import { chunksOf } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';
import { Pacer } from '../../common/pacer.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Expansion } from '../../expansion/expansion.js';
import type { ExpansionOptions } from '../../expansion/options.js';
import type { Analyzer } from '../../text/analyzer.js';
import { profileOf } from '../../text/languages/index.js';
import { singularsOf } from '../../text/plurals.js';

/** Options of every function that writes synonyms for a search engine. */
export interface RuleOptions<Reason> extends ExpansionOptions {
  /** Write only your own rules, as you wrote them. */
  own?: boolean;
  /** Write only the alternatives whose words occur in these texts. */
  corpus?: Iterable<string> | AsyncIterable<string>;
  /** The words that your engine drops before it applies synonyms. */
  stopWords?: Iterable<string>;
  /** Called once for each term that is left out, and each reason. */
  onSkip?: (term: string, reason: Reason) => void;
}

/** A typed term, and what it should find besides itself, best first. */
export interface ExportedRule {
  term: string;
  alternatives: Expansion[];
}

/** What an engine cannot take. */
export interface EngineRestrictions<Reason> {
  stopWords: Iterable<string>;
  reasonToSkip(term: string, stopWords: ReadonlySet<string>): Reason | undefined;
}

export interface RuleFilter<Reason> {
  own: boolean;
  skip: (term: string, reason: Reason) => void;
  /** The part of a rule that the corpus has and the engine accepts, if any. */
  filterRule: (rule: ExportedRule) => ExportedRule | undefined;
}

/** Lookups that start together share their database queries. */
export const BATCH_SIZE = 500;

/** A test of whether the corpus holds every word of a term. */
async function readCorpus(
  corpus: RuleOptions<never>['corpus'],
  { tokenize, fold }: Analyzer,
): Promise<(term: string) => boolean> {
  if (corpus === undefined) return () => true;
  const texts = typeof corpus === 'string' ? [corpus] : corpus;
  if (!isIterable(texts) && !(Symbol.asyncIterator in Object(texts)))
    throw invalidArgument('corpus', 'a list or stream of strings', corpus);
  const words = new Set<string>();
  for await (const text of texts) {
    for (const { term } of tokenize(checkString('Each item of corpus', text))) {
      const word = fold(term);
      // A copy, since a slice would keep its whole text in memory.
      if (!words.has(word)) words.add(structuredClone(word));
    }
  }
  if (words.size === 0)
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'The corpus has no words, so no rule would be left.',
    );
  return (term) => tokenize(term).every((token) => words.has(fold(token.term)));
}

/** Checks the options that all exports share, and reads the corpus. */
export async function ruleFilterFor<Reason extends string>(
  analyzer: Analyzer,
  options: RuleOptions<Reason> | undefined,
  restrictions: EngineRestrictions<Reason>,
): Promise<RuleFilter<Reason>> {
  const { corpus, onSkip = (): void => {}, ...given } = checkOptions(options);
  const own = checkFlag('own', given.own);
  const stopWords = new Set(
    checkStrings('stopWords', given.stopWords ?? restrictions.stopWords).map(analyzer.fold),
  );
  checkFunction('onSkip', onSkip);
  const isInCorpus = await readCorpus(corpus, analyzer);

  const reported = new Set<string>();
  const skip = (term: string, reason: Reason): void => {
    const report = `${reason}\n${term}`;
    if (!reported.has(report)) onSkip(term, reason);
    reported.add(report);
  };
  const isWritable = (term: string): boolean => {
    const reason = restrictions.reasonToSkip(term, stopWords);
    if (reason) skip(term, reason);
    return !reason;
  };
  const filterRule = ({ term, alternatives }: ExportedRule): ExportedRule | undefined => {
    const wanted = alternatives.filter((each) => isInCorpus(each.term));
    if (wanted.length === 0 || !isWritable(term)) return undefined;
    const writable = wanted.filter((each) => isWritable(each.term));
    return writable.length > 0 ? { term, alternatives: writable } : undefined;
  };
  return { own, skip, filterRule };
}

/** Every word and phrase, commonest first. */
export async function allTerms(ds: DictoSaurus): Promise<string[]> {
  const vocabulary = await ds.wordsMatching('*', { limit: Infinity });
  return [...new Set(vocabulary.map(({ term }) => term))];
}

/** Expansion guesses plurals for the terms of users' rules, but an export holds only known words. */
async function withoutGuessedPlurals(
  ds: DictoSaurus,
  expansions: Expansion[],
  known: ReadonlySet<string>,
): Promise<Expansion[]> {
  const { fold, language } = ds.configuration;
  const keys = new Set(expansions.map(({ term }) => fold(term)));
  // Any word of a phrase may be the plural one: `points of view`.
  const singularsOfPhrase = (key: string): string[] =>
    key
      .split(' ')
      .flatMap((word, at, words) =>
        singularsOf(word, profileOf(language)).map((singular) =>
          words.with(at, singular).join(' '),
        ),
      );
  const kept: Expansion[] = [];
  for (const each of expansions) {
    const isGuess =
      !known.has(each.term) &&
      singularsOfPhrase(fold(each.term)).some((singular) => keys.has(singular)) &&
      (await ds.lemmasOf(each.term)).length === 0;
    if (!isGuess && each.kind !== 'exact') kept.push(each);
  }
  return kept;
}

/** The expansion of each term, in the order given. */
export async function* expandedRules(
  ds: DictoSaurus,
  terms: string[],
  options?: ExpansionOptions,
): AsyncGenerator<ExportedRule> {
  const pacer = new Pacer();
  const known = new Set(terms);
  for (const batch of chunksOf(terms, BATCH_SIZE)) {
    const expansions = await Promise.all(batch.map((term) => ds.expandTerm(term, options)));
    for (const [index, term] of batch.entries())
      yield { term, alternatives: await withoutGuessedPlurals(ds, expansions[index], known) };
    await pacer.pause();
  }
}
