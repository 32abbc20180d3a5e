import type { Member, SenseRecord } from '../../src/readers/records.js';
import type { PartOfSpeech } from '../../src/repository/types.js';
import { readList } from './files.js';

/**
 * The first synonyms of the commonest words, as one-way rules. A sense's terms become known words,
 * so a synonym that is not known already is left out.
 */
export function firstSynonymRecords(isKnown: (term: string) => boolean): SenseRecord[] {
  let partOfSpeech: PartOfSpeech | undefined;
  return readList('first-synonyms').flatMap((row): SenseRecord[] => {
    const [head, ...others] = row.map((term) => term.replaceAll('_', ' '));
    if (head.startsWith('[')) {
      partOfSpeech = head.slice(1, -1) as PartOfSpeech;
      return [];
    }
    const targets = others.filter(isKnown).map((term): Member => ({ term, role: 'target' }));
    const members: Member[] = [{ term: head, role: 'head' }, ...targets];
    return [{ type: 'sense', rule: true, partOfSpeech, members }];
  });
}
