import type { DictoSaurus } from '../../dictosaurus.js';

/** Enough for their grams to bring in the whole spelling index. */
const WORDS = 400;

/**
 * Corrects misspellings of the commonest words, and expands a few. The first long text would otherwise load
 * the index and compile the code in one turn, while other requests wait.
 */
export async function warmUp(ds: DictoSaurus): Promise<void> {
  const words = (await ds.wordsMatching('??????*', { limit: WORDS })).map(({ term }) => term);
  await ds.correctText(words.map((word) => `${word} ${word[0]}${word.slice(2)}`).join('\n'));
  await ds.expandDocument(words.slice(0, WORDS / 8).join(' '));
}
