import type { Member, VocabularyRecord } from '../../src/readers/records.js';
import type { PartOfSpeech } from '../../src/repository/types.js';
import { readList } from './files.js';
import { inflectAt, nounHead } from './inflections/phrases.js';
import type { InflectionTable } from './inflections/table.js';

const HEADING = /^\[(uncounted )?(noun|verb|adjective)\]/;

/** Nouns that take a plain s in a countable phrase, though no word list has it: `infarctions`. */
const ACT_OR_THING = /(?:ion|ment|er|or)$/;

export interface SynonymSet {
  partOfSpeech: PartOfSpeech;
  isCountable: boolean;
  members: Member[];
}

export function readSynonymSets(): SynonymSet[] {
  const sets: SynonymSet[] = [];
  let heading: RegExpExecArray | undefined;
  for (const line of readList('synonyms').map((words) => words.join(' '))) {
    if (line.startsWith('[')) {
      heading = HEADING.exec(line) ?? undefined;
      continue;
    }
    if (!heading) throw new Error(`data/lists/synonyms.txt: "${line}" has no valid heading.`);
    const [both, oneWay = []] = line.split(' => ').map((side) => side.split(', '));
    sets.push({
      partOfSpeech: heading[2] as PartOfSpeech,
      isCountable: heading[2] === 'noun' && !heading[1],
      members: [
        ...both.map((term) => ({ term })),
        ...oneWay.map((term): Member => ({ term, role: 'target' })),
      ],
    });
  }
  return sets;
}

function missingPlurals(phrase: string, inflections: InflectionTable): string[] {
  const pluralsOf = (noun: string): string[] => inflections.formsOf(noun, 'noun', 'plural');
  const head = /[ -]/.test(phrase) ? nounHead(phrase) : undefined;
  if (head === undefined || pluralsOf(phrase).length > 0) return [];
  const orRegular = (noun: string): string[] =>
    pluralsOf(noun).length > 0 || inflections.isForm(noun) || !ACT_OR_THING.test(noun)
      ? pluralsOf(noun)
      : [`${noun}s`];
  return inflectAt(phrase, head, orRegular).filter((plural) => plural !== phrase);
}

/** The everyday synonyms as rules, with the plurals that their phrases lack. */
export function synonymRecords(inflections: InflectionTable): VocabularyRecord[] {
  return readSynonymSets().flatMap(({ partOfSpeech, isCountable, members }) => [
    { type: 'sense', rule: true, partOfSpeech, members },
    ...(isCountable ? members : []).flatMap(({ term: lemma }) =>
      missingPlurals(lemma, inflections).map((term): VocabularyRecord => ({
        type: 'form',
        term,
        lemma,
        kind: 'plural',
        partOfSpeech,
      })),
    ),
  ]);
}
