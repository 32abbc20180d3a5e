import { checkInteger, checkLimit, checkOptions } from '../../common/arguments.js';
import { compareText, distinct, groupBy } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Expansion } from '../../expansion/expansion.js';
import { FOR_QUERIES, settingsFrom } from '../../expansion/options.js';
import type { Analyzer } from '../../text/analyzer.js';
import { checkDictoSaurus } from '../check-dictosaurus.js';
import { ownRules } from './own-rules.js';
import {
  allTerms,
  expandedRules,
  ruleFilterFor,
  type ExportedRule,
  type RuleOptions,
} from './rules.js';
import { reasonToSkip, type SkipReason } from './solr-terms.js';

/** Why a term, or some of its synonyms, cannot go to an engine. */
export type SynonymSkipReason =
  SkipReason | 'too many words' | 'too many synonyms' | 'too many rules';

/** Options of the functions that write the body of a request to set an engine's synonyms. */
export interface SynonymSetOptions extends RuleOptions<SynonymSkipReason> {
  /** The most rules to write. The default is the engine's limit. */
  maxRules?: number;
}

/** What an engine takes. A limit that is not given is none. */
export interface EngineLimits {
  rules?: number;
  synonymsOfTerm?: number;
  wordsInTerm?: number;
  wordsInSynonyms?: number;
  /** The most terms that one rule can make equivalent. */
  equivalents?: number;
  /** Text that no escape gets past the engine. */
  refused?: string;
  stopWords?(analyzer: Analyzer): Iterable<string>;
}

/** In lower case. `input` also finds `synonyms`; without it, each of them finds all the others. */
export interface SynonymSet {
  input?: string;
  synonyms: string[];
}

/** Inflections and derivations would fill the room, and are a stemmer's job. */
const KINDS = ['variant', 'synonym'] as const;

/**
 * With no boost, a guess counts as much as the typed word, so it must be right more often than not.
 * A synonym's strength is the root of that chance.
 */
const LEAST_STRENGTH = Math.sqrt(0.5);

/** Engines cut at hyphens and apostrophes too. */
function countWords(term: string): number {
  return term.match(/[\p{L}\p{M}\p{N}]+/gu)?.length ?? 0;
}

/** The user's rules, and then the safe guesses for each term, commonest first. */
async function* rulesByPriority(
  ds: DictoSaurus,
  options: SynonymSetOptions,
): AsyncGenerator<ExportedRule> {
  yield* await ownRules(ds, options);
  if (options.own) return;
  const expansion = { ...options, kinds: options.kinds ?? KINDS };
  const { weights } = settingsFrom(expansion, FOR_QUERIES);
  const isSafe = ({ kind, score }: Expansion): boolean =>
    kind !== 'exact' && score >= weights[kind] * LEAST_STRENGTH;
  for await (const { term, alternatives } of expandedRules(ds, await allTerms(ds), expansion))
    yield { term, alternatives: alternatives.filter(isSafe) };
}

function synonymsThatFit(synonyms: string[], limits: EngineLimits): string[] {
  let words = 0;
  return synonyms
    .slice(0, limits.synonymsOfTerm)
    .filter((synonym) => (words += countWords(synonym)) <= (limits.wordsInSynonyms ?? Infinity));
}

/** Terms that all find each other, and nothing else, take one rule between them. */
function merged(rules: Map<string, string[]>, most = Infinity): SynonymSet[] {
  const termsOf = ([input, synonyms]: [string, string[]]): string[] =>
    [input, ...synonyms].sort(compareText);
  const groups = groupBy([...rules], (rule) => JSON.stringify(termsOf(rule)));
  return [...groups.values()].flatMap((group): SynonymSet[] => {
    const terms = termsOf(group[0]);
    return group.length === terms.length && terms.length <= most
      ? [{ synonyms: terms }]
      : group.map(([input, synonyms]) => ({ input, synonyms }));
  });
}

/** The rules for an engine that has no boosts, most useful first, within its limits. */
export async function synonymSets(
  ds: DictoSaurus,
  given: SynonymSetOptions | undefined,
  limits: EngineLimits,
): Promise<SynonymSet[]> {
  const analyzer = checkDictoSaurus(ds).configuration;
  const options = checkOptions(given);
  const maxRules = limits.rules
    ? checkInteger('maxRules', options.maxRules ?? limits.rules, 1, limits.rules)
    : checkLimit(options.maxRules, Infinity, 'maxRules');
  const { filterRule, skip } = await ruleFilterFor<SynonymSkipReason>(analyzer, options, {
    stopWords: limits.stopWords?.(analyzer) ?? [],
    reasonToSkip: (term, stopWords) =>
      limits.refused && term.includes(limits.refused)
        ? 'symbols'
        : reasonToSkip(term, analyzer, stopWords, false),
  });

  const rules = new Map<string, string[]>();
  for await (const rule of rulesByPriority(ds, options)) {
    const alternatives = filterRule(rule)?.alternatives.map(({ term }) => term.toLowerCase()) ?? [];
    const input = rule.term.toLowerCase();
    const synonyms = distinct([input, ...(rules.get(input) ?? []), ...alternatives]).slice(1);
    if (synonyms.length === 0) continue;
    if (countWords(input) > (limits.wordsInTerm ?? Infinity)) {
      skip(input, 'too many words');
      continue;
    }
    const kept = synonymsThatFit(synonyms, limits);
    if (kept.length < synonyms.length) skip(input, 'too many synonyms');
    if (kept.length > 0) rules.set(input, kept);
  }

  const sets = merged(rules, limits.equivalents);
  for (const { input, synonyms } of sets.splice(maxRules))
    for (const term of input ? [input] : synonyms) skip(term, 'too many rules');
  if (sets.length > 0) return sets;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `There is no rule${options.own ? ' of your own' : ''} to export, and an empty list could ` +
      "erase the engine's synonyms. Check the database and the corpus.",
  );
}
