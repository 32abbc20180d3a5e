import { distinct } from '../common/collections.js';
import type { DictionaryIndex } from '../dictionary/dictionary-index.js';
import type { Membership } from '../repository/memberships.js';
import { primaryLanguage } from '../text/languages/index.js';
import { GROUPS, PERSONS, QUALIFIERS, DEROGATORY, TRAITS } from '../thesaurus/people-words.js';
import { isMarked } from '../thesaurus/usage-labels.js';
import { Stems } from './stems.js';

const english = new Stems('en');
const stemsOf = (words: string[]): Set<string> =>
  new Set(words.flatMap((word) => english.ofTerm(word)));

const groups = GROUPS.map(stemsOf);
const traits = TRAITS.map(stemsOf);
const derogatory = DEROGATORY.map(stemsOf);
const fillers = stemsOf([...PERSONS, ...QUALIFIERS]);

/**
 * Word associations carry prejudice. So a description that names a group of people gets no slang,
 * dated or offensive sense, and no derogatory word on a topic that it does not raise itself. If it
 * only names the group, the sense must name that group too, and its word must not name another. The
 * user's own senses all stay.
 */
export function fairToPeople(
  index: Pick<DictionaryIndex, 'glossesOf'>,
  stems: Stems,
  description: string,
  members: readonly Membership[],
): readonly Membership[] {
  if (primaryLanguage(stems.language) !== 'en') return members;
  const stemsIn = (text: string): string[] =>
    stems.keysOf(text).flatMap((key) => stems.ofTerm(key));
  const said = stemsIn(description);
  const isSaid = (family: Set<string>): boolean => said.some((stem) => family.has(stem));
  const named = [...groups, ...traits].filter(isSaid);
  const isBare = said.every((stem) => [fillers, ...named].some((family) => family.has(stem)));
  const hasPerson = (): boolean =>
    stems.keysOf(description).some((key) => PERSONS.includes(stems.irregulars.get(key) ?? key));
  if (!groups.some(isSaid) && !(named.length > 0 && isBare && hasPerson())) return members;

  const unasked = derogatory.filter((kind) => !isSaid(kind));
  const isDerogatory = (stem: string): boolean => unasked.some((kind) => kind.has(stem));
  const fair = members.filter(
    (member) =>
      !member.builtIn || !(isMarked(member) || stems.ofTerm(member.key).some(isDerogatory)),
  );
  if (!isBare) return fair;

  const senses = fair.filter(({ builtIn }) => builtIn).map(({ sense }) => sense);
  const glosses = index.glossesOf(distinct(senses));
  const texts = new Map(glosses.map(({ sense, definition }) => [sense, stemsIn(definition)]));
  const others = groups.filter((family) => !isSaid(family));
  return fair.filter(({ builtIn, key, sense }) => {
    if (builtIn && others.some((family) => family.has(stems.ofKey(key)))) return false;
    const text = [...stems.ofTerm(key), ...(texts.get(sense) ?? [])];
    return !builtIn || named.every((family) => text.some((stem) => family.has(stem)));
  });
}
