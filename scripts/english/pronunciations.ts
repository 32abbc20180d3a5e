import { dictionary } from 'cmu-pronouncing-dictionary';
import type { PronunciationRecord } from '../../src/readers/records.js';
import { arpabetToIpa } from '../../src/sound/arpabet.js';
import { heteronyms } from './heteronyms.js';
import type { Lexicon } from './lexicon.js';

/** CMU's terms are in lower case. It has no accents, so `café` is said as its `cafe`. */
export function pronunciationRecords({ scowl, wordNet }: Lexicon): PronunciationRecord[] {
  const known = new Set(wordNet.headwords);
  for (const word of scowl.words) known.add(word.toLowerCase());

  const records: PronunciationRecord[] = [];
  const listed = heteronyms();
  for (const term of known) {
    const uses = listed.get(term);
    if (uses) {
      for (const use of uses) records.push({ type: 'pronunciation', term, ...use });
      continue;
    }
    const said = entriesOf(term);
    const bare = said.length > 0 ? term : term.normalize('NFD').replace(/\p{M}/gu, '');
    // `résumé` must not be said as `resume`, so a final é has to be heard.
    const entries = (bare === term ? said : entriesOf(bare)).filter(
      (entry) => !/ée?s?$/.test(term) || /EY\d(?: Z)?$/.test(entry),
    );
    for (const pronunciation of new Set(entries.map(arpabetToIpa))) {
      records.push({ type: 'pronunciation', term, pronunciation });
    }
  }
  return records;
}

/** Further pronunciations are filed as `word(2)`, `word(3)`, and some end in a comment. */
function entriesOf(word: string): string[] {
  const entries: string[] = [];
  for (let key = word; Object.hasOwn(dictionary, key); key = `${word}(${entries.length + 1})`) {
    entries.push(dictionary[key].replace(/ *#.*/, ''));
  }
  return entries;
}
