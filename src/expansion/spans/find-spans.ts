import type { Correction } from '../../autocorrect/correction/correct-text.js';
import { groupBy } from '../../common/collections.js';
import { Pacer } from '../../common/pacer.js';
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
export async function spansOf(
  expander: Expander,
  text: string,
  corrections: Correction[],
): Promise<TextSpan[]> {
  const { analyzer, settings } = expander;
  const pacer = new Pacer();
  const words = await wordsOf(expander, text, corrections);
  if (pacer.isDue) await pacer.pause();
  const meant = words.map(({ key, correction }) =>
    correction?.replacement ? analyzer.fold(correction.replacement) : key,
  );
  const phrases = await findPhrases(expander, { text, tokens: words, keys: meant });
  if (pacer.isDue) await pacer.pause();
  const runs = runsOf(text, words);
  const compounds = await findCompounds(expander, text, words, runs, phrases);
  if (pacer.isDue) await pacer.pause();
  markMeaningfulStopWords(analyzer, text, words, phrases, runs);

  const multiWordSpans = new Map<number, MultiWordSpan>();
  const spanOver = ({ first, last }: WordRange, joinedBy: TextSpan['joinedBy']): TextSpan => {
    const id = first * words.length + last;
    if (!multiWordSpans.has(id)) {
      const [{ start }, { end }] = [words[first], words[last]];
      const span = spanOf(expander, { term: text.slice(start, end), start, end });
      multiWordSpans.set(id, { first, last, span: Object.assign(span, { joinedBy }) });
    }
    return multiWordSpans.get(id)!.span;
  };
  const wordsIn = ({ first, last }: WordRange): TextSpan[] => words.slice(first, last + 1);

  for (const phrase of phrases) {
    spanOver(phrase, 'phrase').lookUp = phrase.key;
    for (const word of wordsIn(phrase)) word.inPhrase = true;
  }
  for (const compound of compounds) {
    if (settings.weights.variant > 0) spanOver(compound, 'compound').joined = compound.joined;
    if (/\s/.test(text.slice(words[compound.first].end, words[compound.last].start))) continue;
    for (const word of wordsIn(compound)) {
      word.inPhrase = true;
      word.correction = undefined;
    }
  }
  for (const run of runs) {
    if (run.first === run.last) continue;
    if (IDENTIFIER.test(spanOver(run, 'run').term))
      for (const word of wordsIn(run)) word.inPhrase = true;
  }
  const opening = groupBy(
    [...multiWordSpans.values()].sort((a, b) => b.last - a.last),
    ({ first }) => first,
  );
  const spans: TextSpan[] = [];
  words.forEach((word, place) => {
    opening.get(place)?.forEach(({ span }) => spans.push(span));
    spans.push(word);
  });
  return spans;
}
