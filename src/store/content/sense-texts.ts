import { sql } from 'kysely';
import { groupBy } from '../../common/collections.js';
import type { SenseText } from '../../meaning/sense-table.js';
import { Stems } from '../../meaning/stems.js';
import type { StoredRelation } from '../../repository/types.js';
import { pagesOf } from './pages.js';
import { MEANING_MODEL, type Db } from '../schema.js';
import { readSources } from './sources.js';

/** The links along which a sense takes in another's text. */
const TELLING_RELATIONS: StoredRelation[] = ['broader', 'similar', 'derived'];

/** Uses of a key in all the sources that count it. */
const USES = sql<number | null>`(select sum(count) from terms where terms.key = synonyms.key)`;

/** The defined senses of some sources, in order. */
export async function* senseTextsOf(db: Db, sourceIds: number[]): AsyncGenerator<SenseText[]> {
  const total = (await readSources(db)).reduce((all, source) => all + source.word_total, 1);
  for await (const page of pagesOf(db, 'definitions', sourceIds)) {
    const isOnPage = sql<boolean>`sense between ${page[0].sense} and ${page[page.length - 1].sense}`;
    // The sum keeps the planner on the primary key.
    const isWanted = sql<boolean>`${isOnPage} and source_id + 0 in (${sql.join(sourceIds)})`;
    const members = await db
      .selectFrom('synonyms')
      .select(['sense', 'key', 'part_of_speech', 'weight', USES.as('uses')])
      .where(isWanted)
      .where('role', '!=', 'target')
      .orderBy('sense')
      .orderBy('position')
      .execute();
    const links = await db
      .selectFrom('relations')
      .select(['sense', 'target_sense'])
      .where(isWanted)
      .where('relation', 'in', TELLING_RELATIONS)
      .execute();
    const membersBySense = groupBy(members, ({ sense }) => sense);
    const linksBySense = groupBy(links, ({ sense }) => sense);
    yield page.map(({ sense, definition, examples }) => {
      const own = membersBySense.get(sense) ?? [];
      return {
        sense,
        definition,
        examples: examples ?? '',
        names: own.map(({ key }) => key),
        partOfSpeech: own[0]?.part_of_speech ?? null,
        frequency:
          own.reduce((most, { uses, weight }) => Math.max(most, (uses ?? 0) * weight), 0) / total,
        links: linksBySense.get(sense)?.map((link) => link.target_sense) ?? [],
      };
    });
  }
}

/** Stems that also undo the irregular forms of these sources, where the base is the commoner word. */
export async function readStems(db: Db, language: string, sourceIds: number[]): Promise<Stems> {
  const regular = new Stems(language);
  if (sourceIds.length === 0) return regular;
  const { rows } = await sql<{ key: string; lemma_key: string }>`select key, lemma_key from forms
    where source_id in (${sql.join(sourceIds)}) and key not like '% %'
      and (select sum(count) from terms where terms.key = forms.key)
        between 1 and 3 * (select sum(count) from terms where terms.key = forms.lemma_key)
      and (kind <> 'variant' or (select sum(count) from terms where terms.key = forms.key)
        < (select sum(count) from terms where terms.key = forms.lemma_key))
    order by key, lemma_key`.execute(db);
  const irregulars = rows.filter((row) => regular.ofKey(row.key) !== regular.ofKey(row.lemma_key));
  return new Stems(language, new Map(irregulars.map((row) => [row.key, row.lemma_key])));
}

export async function readMeaningModel(db: Db): Promise<Uint8Array | undefined> {
  const model = db.selectFrom('models').select('data').where('name', '=', MEANING_MODEL);
  return (await model.executeTakeFirst())?.data;
}
