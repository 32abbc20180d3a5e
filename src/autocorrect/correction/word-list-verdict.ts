import { writeLike } from '../../text/casing.js';
import { withoutClitic } from '../../text/affixes.js';
import type { Judgement } from './judgement.js';
import type { Verdict } from './verdict.js';

/**
 * A project's list has the last word. A listed word is right in any dialect and any place. A forbidden
 * one is always reported and, if it is spelt right, is replaced only by what the list gives,
 * since no word that merely looks like it was meant.
 */
export function withWordList(
  verdict: Verdict | undefined,
  { suspect, typed: { key, lexicon } }: Judgement,
): Verdict | undefined {
  if (lexicon.rulings.size === 0) return verdict;
  const stem = lexicon.rulings.has(key) ? key : withoutClitic(key, lexicon.language);
  const entry = lexicon.rulings.get(stem);
  if (!entry) return verdict;
  if (entry === 'right') return undefined;
  if (verdict && !entry.isWord && entry.instead.length === 0) return verdict;
  const write = writeLike(suspect.term, lexicon.language);
  const terms = entry.instead.map((term) => write(key.replace(stem, () => term)));
  return {
    replacement: terms.length === 1 ? terms[0] : null,
    suggestions: terms.map((term) => ({ term, score: 1 / terms.length })),
  };
}
