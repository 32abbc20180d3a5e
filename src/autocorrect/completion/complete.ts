import { roundScore } from '../../common/collections.js';
import type { Scored } from '../../repository/types.js';
import { CommonestWords, LEAST_COMMONNESS } from '../lexicon/commonest-words.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { forEachNearPrefix } from './near-prefixes.js';

export interface CompletionSettings {
  limit: number;
  offensive: boolean;
  typos: number;
}

function commonestWithin(
  lexicon: Lexicon,
  prefix: string,
  typos: number,
  { limit, offensive }: CompletionSettings,
): Scored[] {
  const commonest = new CommonestWords(lexicon, limit, offensive);
  lexicon.segments.forEach((segment, index) => {
    const offer = (start: number, end: number): void => commonest.offer(index, start, end);
    if (typos === 0) offer(...segment.keys.rangeOf(prefix));
    else forEachNearPrefix(segment.tree, prefix, typos as 1 | 2, offer);
  });
  return commonest.results();
}

/** Words with fewer typos come first, so more are only allowed while the list has room. */
export function complete(lexicon: Lexicon, prefix: string, settings: CompletionSettings): Scored[] {
  const found = new Map<string, Scored>();
  // With as many typos as letters, every word would do.
  const mostTypos = Math.min(settings.typos, prefix.length - 1);
  for (let typos = 0; typos <= mostTypos && found.size < settings.limit; typos++) {
    for (const { term, score } of commonestWithin(lexicon, prefix, typos, settings)) {
      if (!found.has(term))
        found.set(term, { term, score: roundScore(score * LEAST_COMMONNESS ** typos) });
    }
  }
  return [...found.values()].slice(0, settings.limit);
}
