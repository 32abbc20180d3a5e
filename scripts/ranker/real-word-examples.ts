// Labelled decisions about known words, for the weights that `realWords` uses.
import { join } from 'node:path';
import { groupBy } from '../../src/common/collections.js';
import type { DictoSaurus } from '../../src/index.js';
import { CONFUSABLES } from '../../src/text/languages/english-confusions.js';
import { englishCounts } from '../measure/english.js';
import { slip } from '../measure/speed/misspellings.js';
import { alignWords } from '../measure/spelling/align-words.js';
import { readPairs } from '../measure/spelling/pairs.js';
import * as sets from '../measure/spelling/text-sets.js';
import { pick, type Random } from '../random.js';
import {
  asWritten,
  exampleOf,
  labelledJudgements,
  labelsAt,
  unlabelled,
  type Example,
  type Labeller,
  type SetName,
} from './examples.js';
import { plant } from './planted-typos.js';

/** One in this many words of the planted texts is spoilt, if the slip makes a known word. */
const WORDS_A_SLIP = 6;

/**
 * Right words outnumber slips by hundreds, so only one in this many of the clearly right ones is
 * kept, and weighted to match.
 */
const SAMPLE = 10;
const FAR_FROM_DOUBT = 0.999;

function confused(key: string, random: Random): string {
  const others = CONFUSABLES.filter((set) => set.includes(key))
    .flat()
    .filter((word) => word !== key);
  if (key.includes("'")) return key.replace("'", '');
  return others.length > 0 && random() < 0.3 ? pick(others, random) : slip(key, random);
}

export async function readRealWordExamples(ds: DictoSaurus, folder: string): Promise<Example[]> {
  const examples: Example[] = [];
  let sureWords = 0;
  async function addText(set: SetName, text: string, label: Labeller): Promise<void> {
    for await (const { typed, ranking, meant } of labelledJudgements(ds, text, label, {
      realWords: true,
    })) {
      // Capitals and doubled words keep their key, and the sets do not mark them.
      if (!typed.known || typed.candidates.some(({ key }) => key === typed.key)) continue;
      const isOffered = typed.candidates.some(({ key }) => key === meant);
      const isSure = !isOffered && ranking.asTyped > FAR_FROM_DOUBT;
      if (isSure && sureWords++ % SAMPLE !== 0) continue;
      const example = exampleOf(set, typed, ranking, isOffered ? meant : typed.key);
      examples.push({ ...example, weight: isSure ? SAMPLE : 1 });
    }
  }

  const holbrook = await sets.readTagged(folder);
  await addText('holbrookWords', holbrook.text, labelsAt(holbrook.errors, asWritten));
  for (const pair of await sets.readSentences(folder))
    await addText('jflegWords', pair.written, labelsAt(alignWords(pair), unlabelled));
  const news = await sets.readNews(folder);
  await addText('newsWords', news.text, asWritten);
  for (const { text } of (await sets.readReadmes()).filter((_, at) => at % 3 === 0))
    await addText('readmeWords', text, asWritten);
  const known = englishCounts();
  const real = groupBy(
    (await readPairs(join(folder, 'spelling', 'birkbeck.tsv'))).filter(({ misspelling }) =>
      known.has(misspelling),
    ),
    ({ intended }) => intended,
  );
  const planted = plant(news.text, news.name, WORDS_A_SLIP, (word, _, random) => {
    if (!/^[a-z']{2,}$/.test(word)) return undefined;
    const isReal = real.has(word) && random() < 0.5;
    const written = isReal ? pick(real.get(word)!, random).misspelling : confused(word, random);
    return written !== word && known.has(written) ? [word, written] : undefined;
  });
  await addText('plantedWords', planted.text, labelsAt(planted.errors, unlabelled));
  return examples;
}
