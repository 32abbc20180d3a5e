// Labelled decisions about known words, for the weights that `realWords` uses.
import { join } from 'node:path';
import { groupBy } from '../../src/common/collections.js';
import type { DictoSaurus } from '../../src/index.js';
import { ENGLISH } from '../../src/text/languages/english.js';
import { englishCounts } from '../measure/english.js';
import { slip } from '../measure/speed/misspellings.js';
import { alignWords } from '../measure/spelling/align-words.js';
import { readPairs } from '../measure/spelling/pairs.js';
import * as sets from '../measure/spelling/text-sets.js';
import { pick, type Random } from '../random.js';
import {
  asWritten,
  drawFor,
  exampleOf,
  FEATURES,
  setWeights,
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
const WORDS_A_CUT = 50;
const SENTENCES = 1000;

function confused(key: string, random: Random): string {
  const others = ENGLISH.confusables.get(key) ?? [];
  if (key.includes("'")) return key.replace("'", '');
  return others.length > 0 && random() < 0.3 ? pick(others, random) : slip(key, random);
}

export async function readRealWordExamples(ds: DictoSaurus, folder: string): Promise<Example[]> {
  const examples: Example[] = [];
  async function addText(
    set: SetName,
    text: string,
    label: Labeller,
    draw = drawFor(text),
  ): Promise<void> {
    const settings = set === 'qspellWords' ? { isQuery: true } : { realWords: true };
    for await (const { typed, meant } of labelledJudgements(ds, text, label, settings)) {
      const isJoin = typed.key.includes(' ');
      if (!typed.known || (set === 'plantedJoins' && !isJoin)) continue;
      const isOffered = typed.candidates.some(({ key }) => key === meant);
      const own = isJoin && set !== 'plantedJoins' ? 'joins' : set;
      examples.push(exampleOf(own, typed, isOffered ? meant : typed.key, draw));
    }
  }

  // Unlikely joins are dropped before they are judged, and the fit needs those too.
  setWeights(FEATURES.map(({ name, weight }) => (name === 'join' ? weight + 10 : weight)));
  const holbrook = await sets.readTagged(folder);
  await addText('holbrookWords', holbrook.text, labelsAt(holbrook.errors, asWritten));
  for (const set of [...sets.SENTENCE_SETS, 'qspell'] as const) {
    for (const pair of await sets.readSentences(folder, set))
      await addText(`${set}Words`, pair.written, (...word) =>
        labelsAt(alignWords(pair), unlabelled)(...word),
      );
  }
  const prose = await sets.readProse(folder);
  for (const { text } of prose) await addText('proseWords', text, asWritten);
  for (const { text } of await sets.readReadmes()) await addText('readmeWords', text, asWritten);
  // A sentence by itself has no history to speak for its writer.
  for (const { text } of prose) {
    const draw = drawFor(text);
    for (const sentence of text.split(/(?<=[.!?])\s+/).slice(0, SENTENCES))
      await addText('sentenceWords', sentence, asWritten, draw);
  }
  for (const { name, text } of prose) {
    const cut = plant(text, name, WORDS_A_CUT, (word, _, random) => {
      const at = 1 + Math.floor(random() * (word.length - 1));
      return /^\p{L}{4,}$/u.test(word)
        ? [word, `${word.slice(0, at)} ${word.slice(at)}`]
        : undefined;
    });
    await addText('plantedJoins', cut.text, labelsAt(cut.errors, asWritten), drawFor(text));
  }
  const known = englishCounts();
  const real = groupBy(
    (await readPairs(join(folder, 'spelling', 'birkbeck.tsv'))).filter(({ misspelling }) =>
      known.has(misspelling),
    ),
    ({ intended }) => intended,
  );
  const news = await sets.readNews(folder);
  const planted = plant(news.text, news.name, WORDS_A_SLIP, (word, _, random) => {
    if (!/^[a-z']{2,}$/.test(word)) return undefined;
    const isReal = real.has(word) && random() < 0.5;
    const written = isReal ? pick(real.get(word)!, random).misspelling : confused(word, random);
    return written !== word && known.has(written) ? [word, written] : undefined;
  });
  await addText(
    'plantedWords',
    planted.text,
    labelsAt(planted.errors, unlabelled),
    drawFor(news.text),
  );
  return examples;
}
