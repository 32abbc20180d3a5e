import { BoundedCache, distinct } from '../../common/collections.js';
import { ShortPattern } from '../../fuzz/metrics/short-pattern.js';
import type { Candidate, Strategy } from '../candidates/candidate.js';
import { CandidateSearch } from '../candidates/candidate-search.js';
import type { ModelWord } from '../context/model-word.js';
import type { TrigramModel } from '../context/trigram-model.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { CAPITALISED, hiddenFlags } from '../lexicon/segment.js';
import { collectAllIds } from '../lexicon/signature-table.js';
import { probesFor, skeletonOf } from '../lexicon/signatures.js';

/* The first two each keep 99 % of the slips that were found without them. The third was set by judgement. */
const RAREST_RIVAL = 13.5;
const MOST_RARER = 3.6;
const MOST_RIVALS = 6;

/** The error model knows letters, and not that writers mix up these very words. */
const CONFUSABLE_SLIP = 2;

const REMEMBERED_WORDS = 30_000;
const HIDDEN = hiddenFlags(false);

/** A word that a known word may be a slip for. */
export interface Rival {
  key: string;
  strategy: Strategy;
  /** The log of how much commoner it is. */
  commoner: number;
  modelWord?: ModelWord;
  /** Made when first needed, since scoring the slip costs more than ruling most rivals out. */
  candidate?: Candidate;
}

const pattern = new ShortPattern();
const rivalsByLexicon = new WeakMap<Lexicon, BoundedCache<string, Rival[]>>();

/** The commonest words that are one edit away. A name is never suggested for an ordinary word. */
function nearWords(lexicon: Lexicon, key: string, rarest: number): string[] {
  const found: [key: string, rarity: number][] = [];
  pattern.use(key);
  for (const segment of lexicon.segments) {
    const ids: number[] = [];
    if (segment.tier === 'common')
      collectAllIds(segment.signatures, probesFor(skeletonOf(key), 'common'), ids);
    const { text, starts } = segment.keys;
    for (const id of ids) {
      const rarity = lexicon.rarityAt(segment, id);
      if (rarity > rarest || segment.flags[id] & (HIDDEN | CAPITALISED)) continue;
      if (pattern.distanceTo(text, starts[id], starts[id + 1] - 1) === 1)
        found.push([segment.keys.at(id), rarity]);
    }
  }
  const commonestFirst = found.sort((a, b) => a[1] - b[1]).map(([other]) => other);
  return distinct(commonestFirst)
    .filter((other) => !other.includes("'"))
    .slice(0, MOST_RIVALS);
}

function findRivals(lexicon: Lexicon, model: TrigramModel | undefined, key: string): Rival[] {
  const own = key.length > 1 && lexicon.find(key);
  if (!own) return [];
  const rarity = lexicon.rarityAt(own.segment, own.id);
  const contraction = lexicon.profile.contractions.get(key);
  const listed = [
    ...(contraction ? [contraction] : []),
    ...(lexicon.profile.confusables.get(key) ?? []),
  ];
  const near = key.includes("'")
    ? []
    : nearWords(lexicon, key, Math.min(RAREST_RIVAL, rarity + MOST_RARER));
  return distinct([...listed, ...near]).flatMap((other) => {
    const place = lexicon.find(other);
    if (!place || place.segment.flags[place.id] & HIDDEN) return [];
    const strategy =
      other === contraction ? 'sameLetters' : listed.includes(other) ? 'confusable' : 'edit';
    const commoner = rarity - lexicon.rarityAt(place.segment, place.id);
    return { key: other, strategy, commoner, modelWord: model?.get(other), candidate: undefined };
  });
}

export function rivalsOf(lexicon: Lexicon, model: TrigramModel | undefined, key: string): Rival[] {
  let cache = rivalsByLexicon.get(lexicon);
  if (!cache) rivalsByLexicon.set(lexicon, (cache = new BoundedCache(REMEMBERED_WORDS)));
  let rivals = cache.get(key);
  if (!rivals) cache.set(key, (rivals = findRivals(lexicon, model, key)));
  return rivals;
}

export function candidateOf(rival: Rival, lexicon: Lexicon, typed: string): Candidate {
  if (rival.candidate) return rival.candidate;
  const [candidate] = new CandidateSearch(lexicon, typed, HIDDEN).candidatesFor(
    rival.key,
    rival.strategy,
  );
  if (rival.strategy !== 'edit') candidate.slip = Math.min(candidate.slip, CONFUSABLE_SLIP);
  return (rival.candidate = candidate);
}
