import { distinct, roundScore } from '../../common/collections.js';
import type { Expansion } from '../expansion.js';
import type { ExpansionSettings } from '../options.js';
import { relativesOf, type Relative, type Sources } from './relatives.js';

/** One character, or anything with a digit. */
const CODE = /^.$|\p{N}/u;

/** Scores the relatives of a key, and keeps the best of those that the settings allow. */
export function selectAlternatives(
  sources: Sources,
  key: string,
  settings: ExpansionSettings,
  stopWords: ReadonlySet<string>,
): Expansion[] {
  const { weights, leastStrength, limit } = settings;
  const relatives = relativesOf(sources, key, settings);
  // A user may well have a rule for `ps5`, but WordNet's `two` for `2` is no help.
  const isCode = CODE.test(key);
  // The built-in synonym list is trusted for codes such as `k8s`.
  const isListed = ({ kind, strength }: Relative): boolean =>
    kind === 'synonym' && strength === 1 && /\p{N}\p{L}/u.test(key);
  const isWanted = (relative: Relative): boolean =>
    relative.own ||
    ((!isCode || isListed(relative)) &&
      relative.strength >= leastStrength &&
      !stopWords.has(relative.key));

  const scoreOf = ({ kind, strength }: Relative): number => weights[kind] * strength;
  const best = new Map<string, Relative>();
  for (const relative of relatives) {
    if (relative.key === key || scoreOf(relative) === 0 || !isWanted(relative)) continue;
    const rival = best.get(relative.key);
    if (!rival || scoreOf(relative) > scoreOf(rival)) best.set(relative.key, relative);
  }
  const ranked = [...best.values()].sort((a, b) => scoreOf(b) - scoreOf(a));
  // Where there is no room for all, the terms that the user wrote are kept.
  const kept = new Set(
    distinct([
      ...ranked.filter(({ own, isForm, kind }) => own && (!isForm || kind === 'inflection')),
      ...ranked,
    ]).slice(0, limit - 1),
  );
  return ranked
    .filter((relative) => kept.has(relative))
    .map((relative) => ({
      term: relative.term,
      score: roundScore(scoreOf(relative)),
      kind: relative.kind,
    }));
}
