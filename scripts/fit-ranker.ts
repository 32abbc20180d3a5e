// Fits the spelling ranker's weights on public data: npm run fit -- FOLDER [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { packageFile } from '../src/files/package-files.js';
import { DictoSaurus } from '../src/index.js';
import { figure, table } from './measure/markdown.js';
import { positiveInteger } from './measure/sections.js';
import { crossValidate } from './ranker/cross-validation.js';
import { FEATURES, type Example } from './ranker/examples.js';
import { readRealWordExamples } from './ranker/real-word-examples.js';
import type { Fit } from './ranker/softmax.js';
import { fitInStages, fitRealWords, usedIn } from './ranker/stages.js';
import { readUnknownWordExamples } from './ranker/unknown-word-examples.js';

/** Unknown words and known ones share no feature. */
function fitAll(examples: Example[], start: number[]): Fit {
  const ofKnown = examples.filter(({ typed }) => typed.known);
  const unknown = fitInStages(
    examples.filter(({ typed }) => !typed.known),
    start,
  );
  const { weights, worths } = fitRealWords(ofKnown, unknown.weights);
  const isOfKnown = usedIn(ofKnown);
  return {
    weights,
    worths: worths.map((worth, at) => (isOfKnown(at) ? worth : unknown.worths[at])),
  };
}

function weightTable({ weights, worths }: Fit): string {
  const rows = [...FEATURES.keys()]
    .sort((a, b) => worths[b] - worths[a])
    .map((at) => [FEATURES[at].name, figure(weights[at], 3), figure(worths[at], 1)]);
  return table(['Feature', 'Weight', 'Worth'], rows);
}

function writeWeights(weights: number[]): void {
  const path = packageFile('src/autocorrect/ranking/weights.ts');
  const source = FEATURES.reduce(
    (text, { name }, at) =>
      text.replace(new RegExp(`(?<=^  ${name}: )[^,]+`, 'm'), `${Number(weights[at].toFixed(3))}`),
    readFileSync(path, 'utf8'),
  );
  writeFileSync(path, source);
}

await new Command('npm run fit --')
  .argument('<folder>', 'holds spelling/, as for npm run evaluate')
  .option('--write', 'put the weights into the source')
  .option('--folds <count>', 'for cross-validation, or 1 for none', positiveInteger, 5)
  .showHelpAfterError()
  .action(async (folder: string, { write, folds }: { write?: boolean; folds: number }) => {
    const start = FEATURES.map(({ weight }) => weight);
    const english = await DictoSaurus.english();
    const examples = [
      ...(await readUnknownWordExamples(english, folder)),
      ...(await readRealWordExamples(english, folder)),
    ];
    await english.close();
    const fit = fitAll(examples, start);
    if (write) writeWeights(fit.weights);
    console.log("A feature's worth is the log likelihood that would be lost without it.\n");
    console.log(weightTable(fit));
    if (folds === 1) return;
    console.log(`\nCross-validated in ${folds} folds:\n`);
    console.log(
      await crossValidate(folder, examples, (some) => fitAll(some, fit.weights).weights, folds),
    );
  })
  .parseAsync();
