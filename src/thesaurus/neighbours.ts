import { distinct, groupBy } from '../common/collections.js';
import type { Reading } from '../dictionary/readings.js';
import type { Membership } from '../repository/indexes.js';
import type { StoredRelation } from '../repository/types.js';
import type { Link, ThesaurusIndex } from './thesaurus-index.js';

/** A shared sense, or a link from one sense to another. */
export type Route = 'same' | StoredRelation;

/** One way of getting from a reading of a term to another term. */
export interface Neighbour {
  from: Reading;
  route: Route;
  to: Membership;
}

function reachedBy(link: Link, from: Membership, members: Membership[]): Membership[] {
  if (link.targetKey === '') return members;
  const member = members.find((each) => each.key === link.targetKey);
  if (member) return [member];
  const bareTerm = { key: link.targetKey, term: link.target, weight: 1, count: 0 };
  return [{ ...from, ...bareTerm, role: 'target', offensive: false, labels: [] }];
}

/** Follows the given routes from all readings at once, so that it costs two index calls. */
export async function neighboursOf(
  index: ThesaurusIndex,
  readings: Reading[],
  routes: readonly Route[],
): Promise<Neighbour[]> {
  const senses = distinct(readings.map((reading) => reading.membership.sense));
  const ownSenses = routes.includes('same') ? senses : [];
  const allLinks = routes.some((route) => route !== 'same') ? await index.linksOf(senses) : [];
  const links = allLinks.filter((link) => routes.includes(link.relation));
  const reached = distinct([...ownSenses, ...links.map((link) => link.targetSense)]);
  const members = groupBy(await index.membersOf(reached), (member) => member.sense);
  const linksBySense = groupBy(links, (link) => link.sense);

  const neighbours: Neighbour[] = [];
  for (const from of readings) {
    const { sense, key } = from.membership;
    if (routes.includes('same')) {
      for (const to of members.get(sense) ?? []) {
        if (to.role !== 'head') neighbours.push({ from, route: 'same', to });
      }
    }
    for (const link of linksBySense.get(sense) ?? []) {
      if (link.key !== '' && link.key !== key) continue;
      for (const to of reachedBy(link, from.membership, members.get(link.targetSense) ?? [])) {
        if (to.role !== 'target' || link.targetKey !== '') {
          neighbours.push({ from, route: link.relation, to });
        }
      }
    }
  }
  return neighbours.filter(({ from, to }) => to.key !== from.membership.key);
}
