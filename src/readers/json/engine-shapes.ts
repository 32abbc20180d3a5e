import { isObject } from '../../common/arguments.js';
import { fieldNamed } from '../table/field-names.js';
import { MAX_NESTING } from './items.js';

export type Fields = Record<string, unknown>;

/** The texts that a rule may have beside its terms. With any other, it may be a glossary's entry. */
const RULE_TEXTS =
  /^(?:_?id|objectID|type|root|input|locale|synonyms|format|tokenizer|(?:created|updated)_?at)$/i;
const ALGOLIA_TYPE = /^(?:onewaysynonym|altcorrection[12]|placeholder)$/;

export const INDEX_SETTING =
  /^(?:rankingRules|typoTolerance|number_of_shards|(?:searchable|displayed|filterable|sortable)Attributes)$/;
const FILTER_TYPE = /^synonym(?:_graph)?$/;
const FLAT_FILTER = /^(.*\banalysis\.filter\.[^.]+)\.(\w+)$/;

export const typeOf = ({ type }: Fields): string =>
  typeof type === 'string' ? type.toLowerCase() : '';

const isTexts = (value: unknown): value is (string | number)[] =>
  Array.isArray(value) &&
  value.every((each) => typeof each === 'string' || typeof each === 'number');

export const isListMap = (value: unknown): value is Fields =>
  isObject(value) && Object.values(value).every((list) => list === null || isTexts(list));

export const isSolrRule = (text: unknown): boolean =>
  typeof text === 'string' && /=>|\D,|,\D/.test(text);

/** Whether an object is one rule of Elasticsearch, Typesense or Algolia. */
export function isEngineRule(object: Fields): boolean {
  const { synonyms, objectID } = object;
  if (
    ALGOLIA_TYPE.test(typeOf(object)) &&
    (objectID ?? object.input ?? object.corrections ?? object.replacements)
  )
    return true;
  if (typeof synonyms !== 'string' && !isTexts(synonyms)) return false;
  if (object.format === 'solr' || (objectID !== undefined && typeOf(object) === 'synonym'))
    return true;
  const hasHead = typeof (object.root ?? object.input) === 'string';
  if (hasHead && !Object.keys(object).some((key) => fieldNamed(key)?.field === 'term')) return true;
  return Object.entries(object).every(
    ([key, value]) =>
      (RULE_TEXTS.test(key) && (key === 'synonyms' || !Array.isArray(value))) ||
      /^(?:symbols_to_index|_highlightResult)$/.test(key) ||
      (typeof value === 'boolean' &&
        /^(?:expand|lenient|updateable|ignore_case|enabled)$/.test(key)),
  );
}

/** The synonym filters anywhere in an index's settings, nested or flat. */
export function filtersIn(object: Fields, depth = 0): Fields[] {
  const flat = new Map<string, Fields>();
  const nested = Object.entries(object).flatMap(([key, value]) => {
    const [, filter, setting] = (key.length < 500 && FLAT_FILTER.exec(key)) || [];
    if (filter && /^(?:type|expand|format|synonyms\w*)$/.test(setting))
      flat.set(filter, { ...flat.get(filter), [setting]: value });
    if (!isObject(value) || depth > MAX_NESTING) return [];
    if (
      !value.objectID &&
      FILTER_TYPE.test(typeOf(value)) &&
      [value.synonyms].flat().some(isSolrRule)
    )
      return [value];
    return /(?:^|\.)filter$/.test(key)
      ? Object.values(value).filter(isObject)
      : filtersIn(value, depth + 1);
  });
  return [...nested, ...flat.values()].filter((filter) => FILTER_TYPE.test(typeOf(filter)));
}
