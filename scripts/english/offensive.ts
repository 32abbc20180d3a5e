import type { WordRecord } from '../../src/readers/records.js';
import { suffixedReadingsOf } from '../../src/text/affixes.js';
import { ENGLISH } from '../../src/text/languages/english.js';
import { readList } from './files.js';
import type { InflectionTable } from './inflections/table.js';
import type { Lexicon } from './lexicon.js';

/** Roots that make any word or phrase offensive. The guards spare `mishit` and `niggardly`. */
const ROOTS =
  /fuck|(?<!mi|cu|[a-z]{2}ma)shit(?!ake|ta[h ]|tim|e\b|ic)|\bcunt|cocksuck|(?<!s)nigger|\b(?:ass|arse)hole/;

/** Marking a word also makes it known, so only words that a source already has are marked. */
export function offensiveRecords(
  lexicon: Lexicon,
  inflections: InflectionTable,
  further: WordRecord[],
): WordRecord[] {
  const { scowl, wordNet } = lexicon;
  const listed = readList('offensive')
    .flat()
    .map((entry) => entry.replaceAll('_', ' '));
  const rooted = [...wordNet.headwords, ...scowl.words].filter((word) => ROOTS.test(word));
  const terms = new Set<string>();
  for (const word of [...listed, ...rooted]) {
    const capital = word[0].toUpperCase() + word.slice(1);
    const spellings = [word, capital].filter((each) => scowl.words.has(each));
    if (spellings.length === 0 && wordNet.headwords.has(word)) spellings.push(word);
    for (const spelling of spellings) {
      terms.add(spelling);
      if (scowl.words.has(`${spelling}'s`)) terms.add(`${spelling}'s`);
      for (const { term } of inflections.recordsOf(spelling)) terms.add(term);
    }
  }
  const stems = new Set(listed);
  for (const { term, status } of further) {
    const key = term.toLowerCase();
    const readings = [
      key,
      key.replace(/'s$/, ''),
      ...suffixedReadingsOf(key, ENGLISH).map(({ stem }) => stem),
    ];
    if (
      status !== 'counted' &&
      (ROOTS.test(key) || (term === key && readings.some((stem) => stems.has(stem))))
    )
      terms.add(term);
  }
  for (const word of readList('inoffensive').flat()) terms.delete(word);
  return [...terms].map((term) => ({ type: 'word', term, status: 'offensive' }));
}
