import type { Meanings } from '../meaning/meaning-index.js';
import { SearchableTable } from '../meaning/searchable-table.js';
import { buildSenseTable } from '../meaning/sense-table.js';
import { Stems } from '../meaning/stems.js';
import { StemVectors } from '../meaning/vectors.js';
import type { Membership } from '../repository/memberships.js';
import type { Analyzer } from '../text/analyzer.js';
import { tidy } from '../text/fold.js';
import { plainMembership } from './plain-index.js';

/** One sense for each definition. */
export async function plainMeanings(
  entries: [term: string, definitions: string[]][],
  { language, fold }: Analyzer,
): Promise<Meanings> {
  const members: Membership[] = [];
  const texts = entries.flatMap(([term, definitions]) =>
    definitions.map((definition) => {
      const sense = members.length;
      members.push(plainMembership(fold(term), tidy(term), sense, 0));
      return {
        sense,
        definition,
        examples: '',
        names: [term],
        partOfSpeech: null,
        frequency: 0,
        links: [],
      };
    }),
  );
  const stems = new Stems(language);
  const vectors = new StemVectors();
  return {
    stems,
    vectors,
    tables: [new SearchableTable(await buildSenseTable([texts], stems), vectors)],
    membersOf: (senses) => senses.map((sense) => members[sense]),
  };
}
