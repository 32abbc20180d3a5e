import { isObject } from '../../common/arguments.js';
import type { VocabularyRecord } from '../records.js';
import { membersOf } from '../solr/index.js';
import { parseRule, type SolrRule } from '../solr/rule.js';
import type { Glossary } from '../table/glossary.js';
import {
  type Fields,
  filtersIn,
  INDEX_SETTING,
  isListMap,
  isSolrRule,
  typeOf,
} from './engine-shapes.js';
import { definitionShare, textsOf } from './values.js';

/** Algolia ranks a correction as one or two typos. These boosts keep only that order. */
const CORRECTION_BOOSTS: Record<string, number> = { altcorrection1: 0.8, altcorrection2: 0.6 };

/** Turns search engines' synonyms into rules. */
export class EngineRules {
  readonly #glossary: Glossary;

  constructor(glossary: Glossary) {
    this.#glossary = glossary;
  }

  /** The rules in the settings of Elasticsearch, Solr or Meilisearch, if that is what an object is. */
  inSettings(object: Fields, line: number): VocabularyRecord[] | undefined {
    const { managedMap } = isObject(object.synonymMappings) ? object.synonymMappings : object;
    if (isListMap(managedMap)) return this.#ofMap(managedMap, line);
    const settings = isObject(object.settings) ? object.settings : object;
    const isIndex = Object.keys(settings).some((key) => INDEX_SETTING.test(key));
    const isAlone = Object.entries(settings).every(
      ([key, each]) =>
        /^(?:synonyms|stopWords|dictionary)$/.test(key) ||
        typeof each !== 'object' ||
        each === null,
    );
    if (
      isListMap(settings.synonyms) &&
      (isIndex ||
        (isAlone &&
          Object.keys(settings.synonyms).length > 0 &&
          definitionShare(Object.values(settings)) === 0))
    )
      return this.#ofMap(settings.synonyms, line);
    // Algolia's dashboard exports these beside the settings and the query rules.
    const listed: unknown[] = isIndex && Array.isArray(object.synonyms) ? object.synonyms : [];
    const rules = listed.filter(isObject).flatMap((rule) => this.ofRule(rule, line));
    const filters = filtersIn(object);
    if (!isIndex && filters.length === 0) return undefined;
    return rules.concat(filters.flatMap((filter) => this.#ofFilter(filter, line)));
  }

  ofRule(rule: Fields, line: number): VocabularyRecord[] {
    const type = typeOf(rule);
    if (type === 'placeholder') {
      this.#glossary.warnOnce(
        line,
        "Skipped placeholders, here and below: they match only a token in Algolia's own records.",
      );
      return [];
    }
    if (type.startsWith('altcorrection')) {
      const targets = textsOf('corrections', [rule.corrections ?? []].flat());
      return this.oneWay(textsOf('word', [rule.word])[0], targets, line, CORRECTION_BOOSTS[type]);
    }
    const { synonyms = [] } = rule;
    const isListed = (rule.objectID ?? rule.id ?? rule.root ?? rule.input) !== undefined;
    const written = type === 'synonym' ? '' : (rule.root ?? rule.input ?? '');
    const [head] = textsOf('root', [written]);
    if (
      !head &&
      (typeof synonyms === 'string' || (!isListed && [synonyms].flat().some(isSolrRule)))
    )
      return this.#ofFilter(rule, line);
    const terms =
      typeof synonyms === 'string'
        ? this.#glossary.synonymsIn(synonyms, line)
        : textsOf('synonyms', [synonyms].flat());
    return head || type === 'onewaysynonym'
      ? this.oneWay(head, terms, line)
      : this.group(terms, line);
  }

  /** A rule in Solr's syntax. Without `expands`, each term of a list finds only the first. */
  ofText(text: string, line: number, expands = true): VocabularyRecord[] {
    return text.split('\n').flatMap((each) => {
      const rule = parseRule(each.trim(), (message) => this.#glossary.warn(line, message));
      if (!rule) return [];
      const isContracted = !expands && !each.includes('=>');
      return sense(isContracted ? { ...rule, targets: rule.targets.slice(0, 1) } : rule, line);
    });
  }

  group(terms: string[], line: number): VocabularyRecord[] {
    const members = [...new Set(terms)].map((term) => ({ term }));
    if (members.length > 1) return [{ type: 'sense', rule: true, members, line }];
    return terms.length === 0 ? [] : this.#skip(terms[0], line);
  }

  oneWay(head: string | undefined, terms: string[], line: number, boost = 1): VocabularyRecord[] {
    if (!head || terms.length === 0) return this.#skip(head ?? terms[0], line);
    return sense({ heads: [head], targets: terms.map((term) => ({ term, boost })) }, line);
  }

  #skip(term: string | undefined, line: number): [] {
    this.#glossary.warn(
      line,
      `Skipped the rule of "${term?.slice(0, 60) ?? ''}": it needs a term and a synonym.`,
    );
    return [];
  }

  #ofMap(map: Fields, line: number): VocabularyRecord[] {
    return Object.entries(map).flatMap(([term, list]) =>
      this.oneWay(term.trim(), textsOf(term.slice(0, 40), [list ?? []].flat()), line),
    );
  }

  #ofFilter(filter: Fields, line: number): VocabularyRecord[] {
    const elsewhere = filter.synonyms_path ?? filter.synonyms_set;
    if (elsewhere !== undefined || filter.format === 'wordnet') {
      const reason = elsewhere
        ? `its rules are in ${JSON.stringify(elsewhere).slice(0, 80)}. Import that itself`
        : "its rules are in WordNet's Prolog format";
      this.#glossary.warn(line, `Skipped a synonym filter: ${reason}.`);
      return [];
    }
    // Settings come back from Elasticsearch with every value as a string.
    const expands = filter.expand !== false && filter.expand !== 'false';
    return textsOf('synonyms', [filter.synonyms ?? []].flat()).flatMap((text) =>
      this.ofText(text, line, expands),
    );
  }
}

function sense(rule: SolrRule, line: number): VocabularyRecord[] {
  return [{ type: 'sense', rule: true, members: membersOf(rule), line }];
}
