import { ROOT } from '../lexicon/prefix-tree.js';
import type { Candidate } from './candidate.js';
import type { CandidateSearch } from './candidate-search.js';

/* Learners put a real affix on a real stem that does not take it: `decreasement`, `unpossible`. */

const SHORTEST_STEM = 4;
const LONGEST_ENDING = 6;

/** A stem that this many words begin with is rather a prefix, such as `inter`. */
const LARGEST_FAMILY = 40;

function withOtherEndings(search: CandidateSearch): Candidate[] {
  const { lexicon, key, hidden } = search;
  const { endings } = lexicon.profile;
  const candidates: Candidate[] = [];
  for (
    let length = Math.max(SHORTEST_STEM, key.length - LONGEST_ENDING);
    length < key.length - 1;
    length++
  ) {
    if (!endings.has(key.slice(length))) continue;
    for (const segment of lexicon.segments) {
      if (segment.tier !== 'common') continue;
      const { tree, keys, flags } = segment;
      let node = ROOT;
      for (let at = 0; at < length && node >= 0; at++)
        node = tree.child(node, at, key.charCodeAt(at));
      if (node < 0 || tree.endOf(node) - tree.startOf(node) > LARGEST_FAMILY) continue;
      for (let id = tree.startOf(node); id < tree.endOf(node); id++) {
        const other = keys.at(id);
        if (other !== key && (flags[id] & hidden) === 0 && endings.has(other.slice(length)))
          candidates.push(search.candidateAt(segment, id, 'affix'));
      }
    }
  }
  return candidates;
}

function withOtherNegation(search: CandidateSearch): Candidate[] {
  const { negativePrefixes } = search.lexicon.profile;
  const typed = negativePrefixes.find((prefix) => search.key.startsWith(prefix));
  const stem = search.key.slice(typed?.length);
  if (typed === undefined || stem.length < SHORTEST_STEM) return [];
  return negativePrefixes.flatMap((prefix) =>
    prefix === typed ? [] : search.candidatesFor(prefix + stem, 'affix'),
  );
}

/** The words that have a key's stem, with another ending or another negative prefix. */
export function withOtherAffixes(search: CandidateSearch): Candidate[] {
  return withOtherEndings(search).concat(withOtherNegation(search));
}
