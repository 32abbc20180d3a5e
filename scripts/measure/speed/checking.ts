import { exampleSentences, withEnglish } from '../english.js';
import { loadNspell } from '../load.js';
import { figure, table } from '../markdown.js';
import { wordsOf } from '../spelling/tagged-text.js';
import { median } from '../statistics.js';
import { interleave, ROUNDS, type Contestant } from './rounds.js';

/** Chosen by an instance of its own, so that the one that is timed has seen none of them. */
function correctSentences(): Promise<string[]> {
  return withEnglish(async (english) => {
    const correct: string[] = [];
    for (const sentence of exampleSentences())
      if ((await english.correctText(sentence)).corrections.length === 0) correct.push(sentence);
    return correct;
  });
}

async function wordsASecond(words: number, check: () => unknown): Promise<number> {
  const start = performance.now();
  await check();
  return (1000 * words) / (performance.now() - start);
}

export async function benchChecking(): Promise<string> {
  const sentences = await correctSentences();
  const nspell = await loadNspell();
  const [ours, real, theirs] = await withEnglish((english) =>
    interleave([
      ...[false, true].map((realWords): Contestant => (share) => {
        const text = share(sentences).join('\n');
        return wordsASecond(wordsOf(text).length, () => english.correctText(text, { realWords }));
      }),
      (share) => {
        const words = wordsOf(share(sentences).join('\n')).map(({ word }) => word);
        return wordsASecond(words.length, () => words.filter((word) => !nspell.correct(word)));
      },
    ]),
  );
  return [
    `${figure(sentences.length)} of WordNet's example sentences that need no correction ` +
      `(${figure(wordsOf(sentences.join('\n')).length)} words); median of ${ROUNDS} rounds.`,
    table(
      ['Checker', 'Words a second'],
      [
        ['DictoSaurus `correctText`, given the text', figure(median(ours))],
        ['The same with `realWords`', figure(median(real))],
        ['nspell `correct`, given the words already cut', figure(median(theirs))],
      ],
    ),
  ].join('\n\n');
}
