import { distinct, roundScore } from '../../common/collections.js';
import type { Expansion, ListedAlternative } from '../expansion.js';
import type { ExpansionSettings } from '../options.js';
import { relativesOf, type Relative, type Sources } from './relatives.js';

/** One character, or anything with a digit. */
const CODE = /^.$|\p{N}/u;

/** Scores the relatives of a key, and gives all that the weights allow, best first. */
export function listAlternatives(
  sources: Sources,
  key: string,
  settings: ExpansionSettings,
): ListedAlternative[] {
  const { weights, leastStrength } = settings;
  // A user may well have a rule for `ps5`, but WordNet's `two` for `2` is no help.
  const isCode = CODE.test(key);
  // The built-in synonym list is trusted for codes such as `k8s`.
  const isListed = ({ kind, strength }: Relative): boolean =>
    kind === 'synonym' && strength === 1 && /\p{N}\p{L}/u.test(key);
  const isWanted = (relative: Relative): boolean =>
    relative.own || ((!isCode || isListed(relative)) && relative.strength >= leastStrength);

  const scoreOf = ({ kind, strength }: Relative): number => weights[kind] * strength;
  const best = new Map<string, Relative>();
  const ownKeys = new Set<string>();
  for (const relative of relativesOf(sources, key, settings)) {
    if (relative.key === key || scoreOf(relative) === 0 || !isWanted(relative)) continue;
    const rival = best.get(relative.key);
    if (!rival || scoreOf(relative) > scoreOf(rival)) best.set(relative.key, relative);
    if (relative.own) ownKeys.add(relative.key);
  }
  return [...best.values()]
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .map((relative) => ({
      key: relative.key,
      term: relative.term,
      score: roundScore(scoreOf(relative)),
      kind: relative.kind,
      isOwn: ownKeys.has(relative.key),
      isWritten: relative.own && (!relative.isForm || relative.kind === 'inflection'),
    }));
}

/** Drops stop words, and keeps the best that fit beside the typed term. The user's own come first. */
export function selectAlternatives(
  listed: ListedAlternative[],
  stopWords: ReadonlySet<string>,
  limit: number,
): Expansion[] {
  let kept = listed.filter(({ key, isOwn }) => isOwn || !stopWords.has(key));
  if (kept.length >= limit) {
    const first = distinct([...kept.filter(({ isWritten }) => isWritten), ...kept]);
    const fitting = new Set(first.slice(0, limit - 1));
    kept = kept.filter((each) => fitting.has(each));
  }
  return kept.map(({ term, score, kind }) => ({ term, score, kind }));
}
