// Fits the weights of src/meaning/weights.ts, and prints them: npm run fit:meaning -- FOLDER
import { Command } from 'commander';
import { DictoSaurus } from '../src/index.js';
import { candidatesFor, type WordInSense } from '../src/meaning/candidates.js';
import { WEIGHTS, type FeatureWeights } from '../src/meaning/weights.js';
import { pointsOf, rankWords, SHORTLIST } from '../src/meaning/words-meaning.js';
import { table } from './measure/markdown.js';
import {
  accuracies,
  DESCRIPTION_SETS,
  placeOf,
  readDescriptions,
} from './measure/meaning/descriptions.js';
import { fit, type Choice } from './ranker/softmax.js';

interface Case {
  word: string;
  candidates: WordInSense[];
}

const NAMES = Object.keys(WEIGHTS) as (keyof FeatureWeights)[];
const FEATURES = NAMES.map((_, at) => at);

/** The sets have only common words, so fitting these would bury rare words, phrases and names. */
const HELD = ['allStemsPresent', 'familiarity', 'phrase', 'name'];
const isFree = (feature: number): boolean => !HELD.includes(NAMES[feature]);

/** The sets do not say which sense is meant, so it is taken to be the word's likeliest. */
function choicesOf({ word, candidates }: Case): Choice[] {
  const [meant] = candidates
    .filter(({ key }) => key === word)
    .sort((a, b) => pointsOf(b, WEIGHTS) - pointsOf(a, WEIGHTS));
  if (!meant) return [];
  const options = [meant, ...candidates.filter(({ key }) => key !== word)].map((each) => {
    const values = { ...each.sense, ...each.naming };
    return { features: FEATURES, values: NAMES.map((name) => values[name]) };
  });
  return [{ options, chosen: 0, weight: 1 }];
}

function fitted(cases: Case[]): FeatureWeights {
  const { weights } = fit(cases.flatMap(choicesOf), Object.values(WEIGHTS) as number[], isFree);
  const result = { ...WEIGHTS };
  NAMES.forEach((name, at) => (result[name] = Number(weights[at].toFixed(2))));
  return result;
}

function scored(cases: Case[], weights: FeatureWeights): string {
  return accuracies(
    cases.map(({ word, candidates }) => placeOf(word, rankWords(candidates, weights))),
  );
}

const [folder] = new Command('npm run fit:meaning --')
  .argument('<folder>', 'holds reverse/')
  .parse().args;
const english = await DictoSaurus.english();
const sets = await english.dictionary.access.readAsync(async (index) => {
  const meanings = (await index.meanings())!;
  const all: Case[][] = [];
  for (const set of DESCRIPTION_SETS) {
    const cases: Case[] = [];
    for (const { word, description } of await readDescriptions(folder, set))
      cases.push({
        word,
        candidates: await candidatesFor(index, meanings, description, 100 * SHORTLIST.perWord),
      });
    all.push(cases);
  }
  return all;
});
await english.close();

const weights = fitted(sets.flat());
console.log(weights);
console.log(
  table(
    ['% in the first 1 / 10 / 100', 'Fitted on both', 'Fitted on the other'],
    sets.map((cases, at) => [
      DESCRIPTION_SETS[at],
      scored(cases, weights),
      scored(cases, fitted(sets.filter((other) => other !== cases).flat())),
    ]),
  ),
);
