import type { Analyzer } from '../../text/analyzer.js';
import { profileOf } from '../../text/languages/index.js';
import type { TextSpan, WordRange } from './words.js';

/** In capitals these are meant as operators, in any language. */
const OPERATORS = new Set(['AND', 'OR', 'NOT', 'TO']);

/** `IT`, `US`, `WHO`. A longer stop word in capitals is only stressed. */
const ACRONYM = /^\p{Lu}{2,3}$/u;
const CLAUSE_END = /^\s*(?:$|[,;:.!?)\n])/;
const SPACES = /^[ \t\u00a0]+$/;

/**
 * Marks the stop words that are not being used as function words: an acronym (`IT support`), a
 * label (`plan a`), a noun (`can opener`), or an end of a run (`a-frame`).
 */
export function markMeaningfulStopWords(
  { stopWords, language }: Analyzer,
  text: string,
  words: TextSpan[],
  phrases: WordRange[],
  runs: WordRange[],
): void {
  const { nounStopWords } = profileOf(language);
  const endsOf = (stretches: WordRange[]): Set<number> =>
    new Set(stretches.flatMap(({ first, last }) => (first < last ? [first, last] : [])));
  const [phraseEnds, runEnds] = [endsOf(phrases), endsOf(runs)];
  const isContent = (word?: TextSpan): word is TextSpan =>
    word !== undefined && !stopWords.has(word.key);
  const hasLowerCase = /\p{Ll}/u.test(text);

  const isLabel = (
    { term, key, start, end }: TextSpan,
    previous?: TextSpan,
    next?: TextSpan,
  ): boolean =>
    key.length === 1 &&
    isContent(previous) &&
    SPACES.test(text.slice(previous.end, start)) &&
    (CLAUSE_END.test(text.slice(end, next ? next.start + 1 : undefined)) ||
      // `type A person`, but neither `things I like` nor `Build A House`.
      (term !== key && term !== 'I' && next?.term === next?.key));

  words.forEach((word, place) => {
    if (!stopWords.has(word.key)) return;
    const [previous, next] = [words[place - 1], words[place + 1]];
    // Two words alone are keywords, and no sentence: `it support`.
    const isInName = phraseEnds.has(place) || words.length === 2;
    word.isMeaningful =
      runEnds.has(place) ||
      (hasLowerCase && ACRONYM.test(word.term) && !OPERATORS.has(word.term)) ||
      isLabel(word, previous, next) ||
      (isInName && nounStopWords.has(word.key) && (isContent(previous) || isContent(next))) ||
      (phraseEnds.has(place) && word.key.length === 1 && isContent(previous));
  });
}
