import { distinct } from '../../common/collections.js';
import type { ExpansionGroup } from '../../expansion/expansion.js';
import { quoted } from '../fts5/match-expression.js';
import { spellingOf } from './exact-spelling.js';
import type { TermForm, QueryTerm } from './term-forms.js';
import type { Fts5Table } from './table.js';

const NEGATORS = new Set(['no', 'not', 'without', 'nor', 'neither']);
/** These two say the same of a noun. */
const LACKING = ['no', 'without'];
/**
 * What `no sleeves` and `without any sleeves` count for beside `without sleeves`. It is not fitted:
 * the collections have too few queries with a negator.
 */
const REPHRASED = 0.5;

function typedOf({ alternatives }: ExpansionGroup): string {
  return spellingOf(alternatives[0].term);
}

/** A negator and the word after it, as in `without sleeves`, count as one more term. */
function negationOf(
  negator: string,
  { alternatives }: ExpansionGroup,
  table: Fts5Table,
): QueryTerm {
  const { term } = alternatives.find(({ kind }) => kind === 'correction') ?? alternatives[0];
  const others = LACKING.includes(negator) ? LACKING.filter((other) => other !== negator) : [];
  const rephrased = others.map((other) => table.expressionFor(`${other} ${term}`));
  if (table.schema.hasPositions) rephrased.push(`NEAR(${quoted(negator)} ${quoted(term)}, 1)`);
  const forms: TermForm[] = [
    { expression: table.expressionFor(`${negator} ${term}`), weight: 1, overlaps: true },
    ...rephrased.map((expression) => ({ expression, weight: REPHRASED, overlaps: true })),
  ];
  return { forms, weight: 1, spellings: [], role: 'bonus' };
}

/** What the stop words among a query's `words` add to its ranking, where they are not `sought`. */
export function stopTermsOf(
  words: ExpansionGroup[],
  sought: ReadonlySet<ExpansionGroup>,
  table: Fts5Table,
): QueryTerm[] {
  const negations: QueryTerm[] = [];
  const spellings: string[] = [];
  let negator: string | undefined;
  for (const [place, word] of words.entries()) {
    const typed = typedOf(word);
    const before = words[place - 1];
    if (before && !(sought.has(before) && sought.has(word)))
      spellings.push(`${typedOf(before)} ${typed}`);
    if (!sought.has(word)) {
      spellings.push(typed);
      if (NEGATORS.has(typed)) negator = typed;
    } else if (negator) {
      negations.push(negationOf(negator, word, table));
      negator = undefined;
    }
  }
  return [...negations, { forms: [], weight: 0, spellings: distinct(spellings), role: 'stop' }];
}
