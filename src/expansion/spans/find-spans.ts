import type { Correction } from '../../autocorrect/correction/corrections.js';
import type { Expander } from '../expander.js';
import { markMeaningfulStopWords } from './meaningful-stop-words.js';
import { findPhrases } from './phrases.js';
import { findCompounds, runsOf } from './runs.js';
import { spanOf, wordsOf, type TextSpan, type WordRange } from './words.js';

/** The parts of `node.js` or `covid-19` are not the words that they look like. Those of `sofa/bed` are. */
const IDENTIFIER = /[._@\p{N}]/u;

interface MultiWordSpan extends WordRange {
  span: TextSpan;
}

/**
 * Cuts a text into spans: every word, and every phrase, run or compound just before its first word.
 * A phrase is in the dictionary, a run is words joined by punctuation, and a compound is words that
 * may also be written as one.
 *
 * `head phones 128 gb node.js` gives the compound `head phones`, `head`, `phones`, the compound
 * `128 gb`, `128`, `gb`, the run `node.js`, `node` and `js`.
 */
export function spansOf(expander: Expander, text: string, corrections: Correction[]): TextSpan[] {
  const words = wordsOf(expander, text, corrections);
  const phrases = findPhrases(expander, text, words);
  const runs = runsOf(text, words);
  const compounds = findCompounds(expander, text, words, runs, phrases);
  markMeaningfulStopWords(expander.profile, text, words, phrases, runs);

  const multiWordSpans = new Map<number, MultiWordSpan>();
  const spanOver = ({ first, last }: WordRange, joinedBy: TextSpan['joinedBy']): TextSpan => {
    const id = first * words.length + last;
    if (!multiWordSpans.has(id)) {
      const { start } = words[first];
      const { end } = words[last];
      const span = spanOf(expander.termOf(text.slice(start, end)), start, end);
      span.joinedBy = joinedBy;
      multiWordSpans.set(id, { first, last, span });
    }
    return multiWordSpans.get(id)!.span;
  };
  const wordsIn = ({ first, last }: WordRange): TextSpan[] => words.slice(first, last + 1);

  for (const phrase of phrases) {
    spanOver(phrase, 'phrase').lookUp = phrase.key;
    for (const word of wordsIn(phrase)) word.inPhrase = true;
  }
  for (const compound of compounds) {
    if (expander.settings.weights.variant > 0)
      spanOver(compound, 'compound').joined = compound.joined;
    if (/\s/.test(text.slice(words[compound.first].end, words[compound.last].start))) continue;
    for (const word of wordsIn(compound)) {
      word.inPhrase = true;
      word.correction = undefined;
    }
  }
  for (const run of runs) {
    if (run.first === run.last) continue;
    if (IDENTIFIER.test(spanOver(run, 'run').term.text))
      for (const word of wordsIn(run)) word.inPhrase = true;
  }
  const spans: TextSpan[] = [];
  let next = 0;
  for (const { first, span } of [...multiWordSpans.values()].sort(
    (a, b) => a.first - b.first || b.last - a.last,
  )) {
    while (next < first) spans.push(words[next++]);
    spans.push(span);
  }
  while (next < words.length) spans.push(words[next++]);
  return spans;
}
