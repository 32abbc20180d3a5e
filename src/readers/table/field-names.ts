import type { COLUMN_FIELDS } from '../reader.js';
import { bounded } from '../shared/tidying.js';

export type ColumnField = (typeof COLUMN_FIELDS)[number] | 'direction' | 'rank' | 'misspelling';

interface FieldName {
  field: ColumnField;
  /** A vague name, such as `name` or `type`, counts only when no column has a plain one. */
  isVague: boolean;
  /** 0 for a plain name, 1 for a vague one, and 2 for one that yields to those too. */
  rank: number;
}

const NAMES: Record<ColumnField, [plain: string, vague: string, lastResort?: string]> = {
  term: [
    'term word headword lemma begriff wort terme mot término palabra termine parola termo palavra термин слово',
    'name entry phrase keyword token expression concept title acronym abbreviation termname preferredterm glossaryterm',
    'preflabel canonical searchterm abbr',
  ],
  definition: [
    'definition def meaning gloss sense bedeutung definición definizione definição определение значение',
    'description desc explanation expansion beschreibung erklärung descripción descrizione описание',
    'standsfor fullform',
  ],
  synonyms: [
    'synonym syn alias aliases aka alsoknownas synonyme sinónimo sinonimi синонимы',
    'alternative alternativename alternatename alternativeterm altlabel variant',
  ],
  partOfSpeech: ['partofspeech partsofspeech pos wordclass wordtype wortart частьречи', 'type'],
  frequency: [
    'frequency freq count occurrence häufigkeit anzahl fréquence frecuencia frequenza частота',
    'n total',
  ],
  examples: [
    'example examplesentence usageexample beispiel beispiele exemple ejemplo esempio пример примеры',
    'usage sentence',
  ],
  direction: ['direction', ''],
  rank: ['frequencyrank freqrank wordrank', 'rank ranking rang rango ранг'],
  // A column is known to hold these only by `misspellingColumns`.
  misspelling: ['', ''],
};

/** Drops case, accents, spaces and punctuation. */
export const plainName = bounded((header) =>
  header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, ''),
);

const FIELDS = new Map<string, FieldName>(
  Object.entries(NAMES).flatMap(([field, lists]) =>
    lists.flatMap((list, rank) =>
      (list?.match(/\S+/g) ?? []).map(
        (name) =>
          [plainName(name), { field: field as ColumnField, isVague: rank > 0, rank }] as const,
      ),
    ),
  ),
);

/** Several columns may hold these. */
export function isListField(field: ColumnField): boolean {
  return field === 'synonyms' || field === 'examples';
}

/** The field that a header stands for: `Part of Speech`, `synonym(s)`, `Example 2`, `Term (EN)`. */
export function fieldNamed(header: string): FieldName | undefined {
  if (header.length > 60) return undefined;
  const name = plainName(header.replace(/\(.*\)\s*$/, ''));
  const known = FIELDS.get(name) ?? FIELDS.get(name.replace(/s$/, ''));
  if (known) return known;
  const numbered = FIELDS.get(name.replace(/\d+$/, ''));
  return numbered && isListField(numbered.field) ? numbered : undefined;
}

const LABEL =
  /^(?:product|item|sku|brand|categor(?:y|ie)|quer(?:y|ie)|label|tag|value|topic|skill|ingredient|cit(?:y|ie)|countr(?:y|ie)|compan(?:y|ie)|colou?r|vocab|vocabulary|text|column[1a]|produkt|produit|producto)s?$/;
const NAMED_LABEL = /.[ _](?:name|term|word|keyword|title|list)s?$|\p{Ll}(?:Name|Term|Word)s?$/u;

/** Whether a header says what kind of thing the terms are: `Product`, `city_name`, `Stop words`. */
export function isLabel(header: string): boolean {
  if (header.length > 60) return false;
  const spaced = header.includes(' ') || header.includes('_') ? header.toLowerCase() : header;
  return LABEL.test(plainName(header)) || NAMED_LABEL.test(spaced);
}

const WRONG =
  /^(?:common)?(?:wrong|incorrect|miss?spel(?:ling|led|t)|typo|mistake)(?:word|spelling|form)?s?$/;
const RIGHT =
  /^(?:right|correct(?:ed|ion)?|intended|fix(?:ed)?|replacement)(?:word|spelling|form)?s?$/;

/** Where a header puts misspellings and their right spellings, if it has both. */
export function misspellingColumns(headers: string[]): [wrong: number, right: number] | undefined {
  const names = headers.map((header) => (header.length > 60 ? '' : plainName(header)));
  const term = headers.findIndex((header) => fieldNamed(header)?.field === 'term');
  const wrong = names.findIndex((name) => WRONG.test(name));
  const right = names.findIndex((name) => RIGHT.test(name));
  if (wrong >= 0 && Math.max(right, term) >= 0) return [wrong, right >= 0 ? right : term];
  // A lone `correct` or `right` is as often a quiz's score.
  return term >= 0 && /^correct(?:ion|spelling)/.test(names[right] ?? '')
    ? [term, right]
    : undefined;
}
