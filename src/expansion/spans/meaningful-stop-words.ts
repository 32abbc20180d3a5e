import type { LanguageProfile } from '../../text/languages/profile.js';
import type { TextSpan, WordRange } from './words.js';

/** In capitals these are meant as operators, in any language. */
const OPERATORS = new Set(['AND', 'OR', 'NOT', 'TO']);

/** `IT`, `US`, `WHO`. A longer stop word in capitals is only stressed. */
const ACRONYM = /^\p{Lu}{2,3}$/u;
const CLAUSE_END = /^\s*(?:$|[,;:.!?)\n])/;
const SPACES = /^[ \t\u00a0]+$/;

function endsOf(ranges: WordRange[]): Set<number> {
  const ends = new Set<number>();
  for (const { first, last } of ranges) if (first < last) ends.add(first).add(last);
  return ends;
}

function isContent(word?: TextSpan): word is TextSpan {
  return word !== undefined && !word.term.isStopWord;
}

/**
 * Marks the stop words that are not being used as function words: an acronym (`IT support`), a
 * label (`plan a`), a noun (`can opener`), or an end of a run (`a-frame`).
 */
export function markMeaningfulStopWords(
  { nounStopWords }: LanguageProfile,
  text: string,
  words: TextSpan[],
  phrases: WordRange[],
  runs: WordRange[],
): void {
  const [phraseEnds, runEnds] = [endsOf(phrases), endsOf(runs)];
  const hasLowerCase = /\p{Ll}/u.test(text);

  const isLabel = ({ term, start, end }: TextSpan, previous?: TextSpan, next?: TextSpan): boolean =>
    term.key.length === 1 &&
    isContent(previous) &&
    SPACES.test(text.slice(previous.end, start)) &&
    (CLAUSE_END.test(text.slice(end, next ? next.start + 1 : undefined)) ||
      // `type A person`, but neither `things I like` nor `Build A House`.
      (term.text !== term.key && term.text !== 'I' && next?.term.text === next?.term.key));

  words.forEach((word, place) => {
    const { text: typed, key, isStopWord } = word.term;
    if (!isStopWord) return;
    const previous = place > 0 ? words[place - 1] : undefined;
    const next = words.at(place + 1);
    // Two words alone are keywords, and no sentence: `it support`.
    const isInName = phraseEnds.has(place) || words.length === 2;
    word.isMeaningful =
      runEnds.has(place) ||
      (hasLowerCase && typed !== key && ACRONYM.test(typed) && !OPERATORS.has(typed)) ||
      isLabel(word, previous, next) ||
      (isInName && nounStopWords.has(key) && (isContent(previous) || isContent(next))) ||
      (key.length === 1 && phraseEnds.has(place) && isContent(previous));
  });
}
