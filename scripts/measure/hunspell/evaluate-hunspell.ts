import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DictoSaurus } from '../../../src/index.js';
import { loadPackage } from '../load.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { inScratchFolder, measureImport } from '../speed/importing.js';
import type { Pair } from '../spelling/pairs.js';
import { acceptedByHunspell, suggestedByHunspell } from './program.js';
import { misspell, wordsOfMessages } from './samples.js';

const LANGUAGES = ['de', 'nl', 'sv', 'fr', 'pl', 'hu'];
const WORDS = 5000;
const CORRECTED = 2000;

/** Hunspell takes up to a fifth of a second for each. */
const SUGGESTED_FOR = 400;

/** Without its ending, as Hunspell wants it. */
function dictionaryOf(language: string): string {
  return fileURLToPath(new URL('index', import.meta.resolve(`dictionary-${language}`)));
}

async function agreement(
  ds: DictoSaurus,
  words: string[],
  verdicts: boolean[],
  show?: boolean,
): Promise<string> {
  const ours = await Promise.all(words.map((word) => ds.isWord(word)));
  const differing = words.flatMap((word, at) =>
    ours[at] === verdicts[at] ? [] : `${ours[at] ? '+' : '-'}${word}`,
  );
  if (show) console.log(differing.join(' '));
  return percent(1 - differing.length / words.length, 2);
}

async function firstSuggestions(ds: DictoSaurus, base: string, pairs: Pair[]): Promise<string[]> {
  const typed = pairs.map(({ misspelling }) => misspelling);
  const score = async (suggest: () => Promise<(string | undefined)[]>): Promise<string[]> => {
    const start = performance.now();
    const firsts = await suggest();
    const right = pairs.filter(
      ({ intended }, at) => firsts[at]?.toLowerCase() === intended.toLowerCase(),
    );
    const milliseconds = (performance.now() - start) / pairs.length;
    return [percent(right.length / pairs.length), figure(milliseconds, 1)];
  };
  const ours = await score(async () => {
    const firsts = [];
    for (const word of typed) firsts.push((await ds.suggestionsFor(word)).at(0)?.term);
    return firsts;
  });
  const theirs = await score(async () => suggestedByHunspell(base, typed).map((all) => all.at(0)));
  return [`${ours[0]} / ${theirs[0]}`, `${ours[1]} / ${theirs[1]}`];
}

/** Each word is corrected by itself. The real ones include names and jargon that Hunspell refuses. */
async function corrections(
  ds: DictoSaurus,
  words: string[],
  pairs: Pair[],
  show?: boolean,
): Promise<string[]> {
  const damaged: string[] = [];
  for (const word of words) {
    const { text } = await ds.correctText(word);
    if (text !== word) damaged.push(`${word}→${text}`);
  }
  if (show) console.log(damaged.join(' '));
  let [fixed, wrong] = [0, 0];
  for (const { misspelling, intended } of pairs) {
    const text = (await ds.correctText(misspelling)).text.toLowerCase();
    if (text === intended.toLowerCase()) fixed++;
    else if (text !== misspelling.toLowerCase()) wrong++;
  }
  const shares = [fixed, wrong].map((count) => percent(count / pairs.length));
  return [shares.join(' / '), percent(damaged.length / words.length)];
}

async function evaluateLanguage(
  language: string,
  database: string,
  { sample = SUGGESTED_FOR, show }: EvaluationOptions,
): Promise<string[]> {
  const base = dictionaryOf(language);
  const { seconds, megabytes } = measureImport(`${base}.dic`, database, language);
  const words = wordsOfMessages(language).slice(0, WORDS);
  const verdicts = acceptedByHunspell(base, words);
  const right = words.filter((_, at) => verdicts[at]);
  const pairs = misspell(right, language);
  const slips = pairs.map(({ misspelling }) => misspelling);
  const slipVerdicts = acceptedByHunspell(base, slips);
  const refused = pairs.filter((_, at) => !slipVerdicts[at]).slice(0, sample);
  const ds = await (await loadPackage()).DictoSaurus.open(database);
  try {
    return [
      language,
      `${figure(seconds)} s, ${figure(megabytes)} MB`,
      await agreement(ds, words, verdicts, show),
      await agreement(ds, slips, slipVerdicts, show),
      ...(await firstSuggestions(ds, base, refused)),
      ...(await corrections(ds, words.slice(0, CORRECTED), refused, show)),
    ];
  } finally {
    await ds.close();
  }
}

export function evaluateHunspell(options: EvaluationOptions): Promise<string> {
  return inScratchFolder(async (folder) => {
    const rows: string[][] = [];
    for (const language of LANGUAGES)
      rows.push(await evaluateLanguage(language, join(folder, `${language}.db`), options));
    return table(
      [
        'Language',
        'Import',
        'Agree on words %',
        'Agree on slips %',
        'First right %, ours / Hunspell',
        'ms a word, ours / Hunspell',
        'Fixed / wrongly replaced %',
        'Real words replaced %',
      ],
      rows,
    );
  });
}
