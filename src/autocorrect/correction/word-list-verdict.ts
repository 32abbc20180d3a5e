import { writeLike } from '../../text/casing.js';
import type { Judgement } from './judgement.js';
import type { Verdict } from './verdict.js';

/**
 * Lets a project's word list override a verdict. A listed word is always right. A forbidden word is
 * always reported. If it is correctly spelt, only the list's own replacements are suggested for it,
 * since the writer did not mean some word that merely looks like it.
 */
export function withWordList(
  verdict: Verdict | undefined,
  { suspect, typed: { key, lexicon } }: Judgement,
): Verdict | undefined {
  const entry = lexicon.rulings.get(key);
  if (!entry) return verdict;
  if (entry === 'right') return undefined;
  if (verdict && !entry.isWord && entry.instead.length === 0) return verdict;
  const write = writeLike(suspect.term, lexicon.language);
  const terms = entry.instead.map((term) => write(term));
  return {
    replacement: terms.length === 1 ? terms[0] : null,
    suggestions: terms.map((term) => ({ term, score: 1 / terms.length })),
  };
}
