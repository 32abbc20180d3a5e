import { checkFlag, checkOptions } from '../../common/arguments.js';
import { compareText } from '../../common/collections.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { checkDictoSaurus } from '../check-dictosaurus.js';
import { ownRules } from './own-rules.js';
import {
  allTerms,
  expandedRules,
  ruleFilterFor,
  type ExportedRule,
  type RuleOptions,
} from './rules.js';
import { defaultStopWords, escaped, reasonToSkip, type SkipReason } from './solr-terms.js';

/** Options of `solrSynonyms`. */
export interface SolrSynonymsOptions extends RuleOptions<SkipReason> {
  /** Write `term|0.6`, for Lucene's `DelimitedBoostTokenFilter`. */
  boosts?: boolean;
}

function lineOf({ term, alternatives }: ExportedRule, boosts: boolean): string {
  const written = (text: string): string => escaped(text.toLowerCase());
  const others = alternatives.map(({ term, score }) => written(term) + (boosts ? `|${score}` : ''));
  // A term that is not repeated on the right would no longer match itself.
  return `${written(term)} => ${[written(term), ...others].join(', ')}\n`;
}

/**
 * Yields the lines of a synonyms file for Solr, Elasticsearch and OpenSearch, to apply at query
 * time. Each ends in a line break.
 *
 * @example
 * const own = await DictoSaurus.inMemory({ synonymsIndex: { tv: ['telly'] } });
 * for await (const line of solrSynonyms(own)) console.log(line.trim()); // → tv => tv, telly
 */
export async function* solrSynonyms(
  ds: DictoSaurus,
  options?: SolrSynonymsOptions,
): AsyncGenerator<string> {
  const analyzer = checkDictoSaurus(ds).configuration;
  const boosts = checkFlag('boosts', checkOptions(options).boosts);
  const { own, filterRule } = await ruleFilterFor(analyzer, options, {
    stopWords: defaultStopWords(analyzer),
    reasonToSkip: (term, stopWords) => reasonToSkip(term, analyzer, stopWords, boosts),
  });
  const rules = own
    ? await ownRules(ds, options)
    : expandedRules(ds, (await allTerms(ds)).sort(compareText), options);
  for await (const rule of rules) {
    const filtered = filterRule(rule);
    if (filtered) yield lineOf(filtered, boosts);
  }
}
