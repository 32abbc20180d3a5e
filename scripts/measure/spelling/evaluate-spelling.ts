import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DictoSaurusError } from '../../../src/common/errors.js';
import type { DictoSaurus } from '../../../src/index.js';
import { trainingPairs, withEnglish } from '../english.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { existing } from '../sections.js';
import { evenSample } from '../statistics.js';
import { calibration, isAmong, sameWord, shareFound, type Guess } from './accuracy.js';
import { drawChart } from './chart.js';
import {
  nspellCorrector,
  OUR_NAME,
  ourBestOnlyCorrector,
  ourCorrector,
  symSpellCorrectors,
  type Corrector,
} from './correctors.js';
import { ispellCorrector } from './ispell.js';
import { readPairs, type Pair } from './pairs.js';
import { QUERIES_FILE, SENTENCE_SETS } from './text-sets.js';

const CHARTED_SET = 'toefl.tsv';
const WARM_UP_MILLISECONDS = 1000;

interface Result {
  name: string;
  first: number;
  inFive: number;
  /** The same two shares, of the pairs that our error model is not trained on. */
  unseenFirst: number;
  unseenInFive: number;
  microsecondsAWord: number;
}

export async function evaluateSpelling(options: EvaluationOptions): Promise<string> {
  const folder = existing(join(options.folder, 'spelling'));
  const files = readdirSync(folder).filter(
    (file) =>
      file.endsWith('.tsv') &&
      file !== QUERIES_FILE &&
      !SENTENCE_SETS.some((set) => file === `${set}.tsv`),
  );
  if (files.length === 0)
    throw new DictoSaurusError(
      'FILE_UNREADABLE',
      `${folder} holds no .tsv file of misspelt words.`,
    );
  if (options.chart) existing(join(folder, CHARTED_SET));

  return withEnglish(async (english) => {
    const { correctors, notes } = await gatherCorrectors(english, options.skipSlow);
    const parts = [...notes];
    const isTrainedOn = isAmong(trainingPairs());
    for (const file of files.sort()) {
      const all = await readPairs(join(folder, file));
      const pairs = evenSample(all, options.sample);
      const unseen = pairs.map((pair) => !isTrainedOn(pair));
      const unseenCount = unseen.filter(Boolean).length;
      const results: Result[] = [];
      for (const corrector of correctors) results.push(await score(corrector, pairs, unseen));
      const size = figure(pairs.length) + (pairs === all ? '' : ` of ${figure(all.length)}`);
      parts.push(
        `### ${file} (${size} pairs)`,
        `${percent(1 - unseenCount / pairs.length)} % of the pairs are in our training data. ` +
          `The other ${figure(unseenCount)} are "unseen".`,
        resultTable(results),
        calibrationTable(await firstGuesses(english, pairs)),
      );
      if (options.chart && file === CHARTED_SET) {
        const points = results.map((result) => ({
          ...result,
          ours: result.name.startsWith(OUR_NAME),
        }));
        const title = `Intended word suggested first (TOEFL-Spell, ${size} misspellings)`;
        writeFileSync(options.chart, drawChart(title, points));
      }
    }
    return parts.join('\n\n');
  });
}

async function gatherCorrectors(
  english: DictoSaurus,
  skipSlow = false,
): Promise<{ correctors: Corrector[]; notes: string[] }> {
  const correctors = [
    ourCorrector(english),
    ourBestOnlyCorrector(english),
    ...(await symSpellCorrectors()),
  ];
  if (!skipSlow) correctors.push(await nspellCorrector());
  const notes: string[] = [];
  for (const command of skipSlow ? (['aspell'] as const) : (['aspell', 'hunspell'] as const)) {
    const corrector = ispellCorrector(command);
    if (corrector) correctors.push(corrector);
    else notes.push(`Left out: ${command}, which is not installed with an en_US dictionary.`);
  }
  return { correctors, notes };
}

async function score(corrector: Corrector, pairs: Pair[], unseen: boolean[]): Promise<Result> {
  const words = pairs.map(({ misspelling }) => misspelling);
  await warmUp(corrector, words);
  const { answers, microsecondsAWord } = await corrector.run(words);
  const unseenPairs = pairs.filter((_, at) => unseen[at]);
  const unseenAnswers = answers.filter((_, at) => unseen[at]);
  return {
    name: corrector.name,
    first: shareFound(pairs, answers, 1),
    inFive: corrector.bestOnly ? NaN : shareFound(pairs, answers, 5),
    unseenFirst: shareFound(unseenPairs, unseenAnswers, 1),
    unseenInFive: corrector.bestOnly ? NaN : shareFound(unseenPairs, unseenAnswers, 5),
    microsecondsAWord,
  };
}

/** Each word has its last letter moved to the front, so that no answer can be remembered. */
async function warmUp(corrector: Corrector, words: string[]): Promise<void> {
  const others = words.map((word) => word.slice(-1) + word.slice(0, -1));
  const end = performance.now() + WARM_UP_MILLISECONDS;
  for (let at = 0; at < others.length && performance.now() < end; at += 20)
    await corrector.run(others.slice(at, at + 20));
}

/** A known word comes first itself, whatever was meant, so it says nothing of calibration. */
async function firstGuesses(english: DictoSaurus, pairs: Pair[]): Promise<Guess[]> {
  const guesses: Guess[] = [];
  for (const { misspelling, intended } of pairs) {
    if (await english.isWord(misspelling)) continue;
    const [first] = await english.suggestionsFor(misspelling, { limit: 5 });
    if (first) guesses.push({ score: first.score, right: sameWord(first.term, intended) });
  }
  return guesses;
}

function resultTable(results: Result[]): string {
  return table(
    ['Corrector', '% first', '% in five', 'Unseen: % first', 'Unseen: % in five', 'µs a word'],
    results.map(({ name, first, inFive, unseenFirst, unseenInFive, microsecondsAWord }) => [
      name,
      percent(first),
      percent(inFive),
      percent(unseenFirst),
      percent(unseenInFive),
      figure(microsecondsAWord),
    ]),
  );
}

function calibrationTable(guesses: Guess[]): string {
  return table(
    ['Score of our first suggestion', 'Unknown words', 'Mean score', 'Share right'],
    calibration(guesses).map(({ from, to, size, meanScore, shareRight }) => [
      `${figure(from, 2)}–${figure(to, 2)}`,
      figure(size),
      figure(meanScore, 2),
      figure(shareRight, 2),
    ]),
  );
}
