import type { DialectRecord, FormRecord } from '../../src/readers/records.js';
import { readList } from './files.js';
import type { InflectionTable } from './inflections/table.js';
import type { Lexicon } from './lexicon.js';

/** From UK to US spelling. */
const RESPELLINGS: [RegExp, string][] = [
  [/(?<=..)our/g, 'or'],
  [/(?<=..[iy])s(?=[aei])/g, 'z'],
  [/(?<=[btgv])re/g, 'er'],
  [/(?<=[btgv])r(?=ed|ing|able)/g, 'er'],
  [/[ao]e(?=..)/g, 'e'],
  [/ll(?=e[dnrs]|i[nsz]|o[ru]|a[bt])/g, 'l'],
  [/(?<=[aeiou])l(?=ment|ful|s?$)/g, 'll'],
  [/ence/g, 'ense'],
  [/ogue/g, 'og'],
  [/mme/g, 'm'],
  [/(?<=m)oul/g, 'ol'],
  [/grey/g, 'gray'],
  [/sulph/g, 'sulf'],
  [/scept/g, 'skept'],
  [/plough/g, 'plow'],
  [/draught/g, 'draft'],
  [/cheque/g, 'check'],
];

/** What one or two of the rules make of a word: `colourise` needs two. */
export function respellings(word: string): string[] {
  const once = (text: string): string[] =>
    RESPELLINGS.filter(([pattern]) => text.search(pattern) >= 0).flatMap(([pattern, us]) =>
      [...text.matchAll(pattern)].map(
        ({ 0: uk, index }) => text.slice(0, index) + us + text.slice(index + uk.length),
      ),
    );
  const first = once(word);
  return [...new Set([...first, ...first.flatMap(once)])].filter((other) => other !== word);
}

type Pair = [british: string, american: string];

export function variantRecords(lexicon: Lexicon, inflections: InflectionTable): FormRecord[] {
  const listed = readList('variants')
    .flat()
    .map((pair) => pair.split('/') as Pair);
  const falsePairs = new Set(readList('false-forms').flat());
  const isTrue = (pair: Pair): boolean => !falsePairs.has(pair.join('<'));
  const pairs = new Map(
    [...synonymPairs(lexicon), ...dialectPairs(lexicon), ...listed].filter(isTrue),
  );
  for (const pair of [...pairs]) {
    for (const [british, american] of inflectedPairs(pair, inflections, lexicon)) {
      if (!pairs.has(british)) pairs.set(british, american);
    }
  }
  return [...pairs]
    .filter(isTrue)
    .map(([term, lemma]) => ({ type: 'form', term, lemma, kind: 'variant' }));
}

/** The spelling of each pair that the other dialect lacks. `tire` is right in both, and `tyre` is not. */
export function dialectRecords(
  { scowl: { us, uk } }: Lexicon,
  variants: FormRecord[],
): DialectRecord[] {
  return variants.flatMap(({ term: british, lemma: american }) => {
    const records: DialectRecord[] = [];
    if (!uk.has(british) || !us.has(american) || british !== british.toLowerCase()) return records;
    if (!us.has(british))
      records.push({ type: 'dialect', term: british, dialect: 'en-GB', other: american });
    if (!uk.has(american))
      records.push({ type: 'dialect', term: american, dialect: 'en-US', other: british });
    return records;
  });
}

/** Respellings where each word belongs to one dialect alone, as `four` and `for` do not. */
function* dialectPairs({ scowl: { us, uk } }: Lexicon): Generator<Pair> {
  for (const word of uk) {
    if (us.has(word) || word.endsWith("'s")) continue;
    const american = respellings(word).find((other) => us.has(other) && !uk.has(other));
    if (american) yield [word, american];
  }
}

/** Respellings that share a sense in WordNet, which has rarer words than SCOWL. */
function* synonymPairs({ scowl: { us }, wordNet }: Lexicon): Generator<Pair> {
  for (const words of wordNet.synonyms) {
    for (const word of words) {
      if (us.has(word) || !/^[a-z]+$/.test(word)) continue;
      const american = respellings(word).find((other) => words.includes(other));
      // The rules for l and ll run both ways, so only SCOWL can say which spelling is whose.
      if (american && (us.has(american) || !respellings(american).includes(word))) {
        yield [word, american];
      }
    }
  }
}

function* inflectedPairs(
  [british, american]: Pair,
  inflections: InflectionTable,
  { scowl: { us } }: Lexicon,
): Generator<Pair> {
  for (const { term, kind } of inflections.recordsOf(british)) {
    const theirs = inflections.recordsOf(american).filter((form) => form.kind === kind);
    if (theirs.some((form) => form.term === term)) continue;
    const respelt = respellings(term);
    const match =
      theirs.find((form) => respelt.includes(form.term)) ??
      theirs.find((form) => us.has(form.term) && form.term.at(-1) === term.at(-1));
    if (match) yield [term, match.term];
  }
}
