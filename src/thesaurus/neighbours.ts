import { distinct, groupBy } from '../common/collections.js';
import type { Reading } from '../dictionary/readings.js';
import { membershipOf, type Membership } from '../repository/memberships.js';
import type { StoredRelation } from '../repository/types.js';
import type { SenseLink, ThesaurusIndex } from './thesaurus-index.js';

/** A shared sense, or a link from one sense to another. */
export type LinkType = 'same' | StoredRelation;

/** One path from a reading of a term to another term. */
export interface Neighbour {
  from: Reading;
  linkType: LinkType;
  to: Membership;
}

function reachedBy(link: SenseLink, from: Membership, members: Membership[]): Membership[] {
  if (link.targetKey === '') return members;
  const member = members.find((each) => each.key === link.targetKey);
  if (member) return [member];
  const bareTerm = { key: link.targetKey, term: link.target, weight: 1, count: 0 };
  return [membershipOf({ ...from, ...bareTerm, role: 'target', offensive: false, labels: [] })];
}

/** Follows the given types of link from all readings at once, so that it costs two index calls. */
export function neighboursOf(
  index: ThesaurusIndex,
  readings: Reading[],
  linkTypes: readonly LinkType[],
): Neighbour[] {
  const senses = distinct(readings.map((reading) => reading.membership.sense));
  const ownSenses = linkTypes.includes('same') ? senses : [];
  const allLinks = linkTypes.some((linkType) => linkType !== 'same') ? index.linksOf(senses) : [];
  const links = allLinks.filter((link) => linkTypes.includes(link.relation));
  const reached = distinct([...ownSenses, ...links.map((link) => link.targetSense)]);
  const members = groupBy(index.membersOf(reached), (member) => member.sense);
  const linksBySense = groupBy(links, (link) => link.sense);

  const neighbours: Neighbour[] = [];
  for (const from of readings) {
    const { sense, key } = from.membership;
    if (linkTypes.includes('same')) {
      for (const to of members.get(sense) ?? []) {
        if (to.role !== 'head') neighbours.push({ from, linkType: 'same', to });
      }
    }
    for (const link of linksBySense.get(sense) ?? []) {
      if (link.key !== '' && link.key !== key) continue;
      for (const to of reachedBy(link, from.membership, members.get(link.targetSense) ?? [])) {
        if (to.role !== 'target' || link.targetKey !== '') {
          neighbours.push({ from, linkType: link.relation, to });
        }
      }
    }
  }
  return neighbours.filter(({ from, to }) => to.key !== from.membership.key);
}
