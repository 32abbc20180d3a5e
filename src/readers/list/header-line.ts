import type { Line } from '../../files/input/lines.js';
import { numbersAreInNames } from './numbers-in-names.js';

/** How far down a header is looked for. */
const MAX_HEADING_LINES = 5;

export const MAX_COLUMNS = 50;

/** What a column holds, by its header. */
const ROLES = {
  term: /^(?:words?|terms?|tokens?|lemmas?|phrases?|keywords?|(?:n|bi)-?grams?|first|second|word\d|wort|mot|palabra|parola|слово)$/i,
  count:
    /^(?:counts?|freq|frequency|freq_?count|occurrences|total|n|anzahl|häufigkeit|fréquence|frecuencia|frequenza|частота)$/i,
  rank: /^(?:rank|ranking|position|rang|rango|platz|ранг)$/i,
  other:
    /^(?:id|no\.?|nr\.?|index|year|jahr|année|año|год|length|level|page|price|pos|tag|%|percent|share|dispersion)$/i,
};

export type ColumnRole = keyof typeof ROLES;

export function roleOf(name: string): ColumnRole | undefined {
  const bare = name.replaceAll('"', '').trim();
  return (Object.keys(ROLES) as ColumnRole[]).find((role) => ROLES[role].test(bare));
}

/** The roles that a line names, if it is a header. */
export function headerRoles(text: string): (ColumnRole | undefined)[] | undefined {
  const isMarked = /[\t,;|]/.test(text);
  const roles = text.split(isMarked ? /[\t,;|]/ : /:?\s+/, MAX_COLUMNS).map(roleOf);
  const known = roles.filter(Boolean);
  const namesNumbers = known.some((role) => role !== 'term');
  const mayHaveUnknown = isMarked && !/\d/.test(text);
  return known.includes('term') && namesNumbers && (mayHaveUnknown || known.length === roles.length)
    ? roles
    : undefined;
}

const HAS_NUMBER = /^"?\d|\d"?$/;

/** How many of a list's first lines are plainly a title or a header. A lone word never is. */
export function headingLength(sample: Line[]): number {
  const texts = sample.map(({ text }) => text);
  const start = texts.slice(0, MAX_HEADING_LINES);
  const header = start.findIndex(headerRoles);
  // `word count` may be a phrase, but `word,count` is not.
  if (header >= 0 && (/[\t,;|]/.test(texts[header]) || HAS_NUMBER.test(texts[header + 1] ?? ''))) {
    return header + 1;
  }

  const firstCounted = start.findIndex((text) => HAS_NUMBER.test(text));
  if (firstCounted > 0) {
    const rest = texts.slice(firstCounted);
    // Above `Pixel 8`, `Galaxy Tab` is one more name.
    const arePhrases =
      start.slice(0, firstCounted).every((text) => /[\s,;]/.test(text)) && !numbersAreInNames(rest);
    if (arePhrases && rest.length > 1 && rest.every((text) => HAS_NUMBER.test(text)))
      return firstCounted;
  }
  return texts.length > 1 && /\p{L}{3}:$/u.test(texts[0]) ? 1 : 0;
}
