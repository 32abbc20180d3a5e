// Fits the spelling ranker's weights on public data: npm run fit -- FOLDER [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { packageFile } from '../src/files/package-files.js';
import { DictoSaurus } from '../src/index.js';
import { figure, table } from './measure/markdown.js';
import { chooseSections, positiveInteger } from './measure/sections.js';
import { seeded } from './random.js';
import { FEATURES, type Example } from './ranker/examples.js';
import { outcomeOf, outcomeTable, type Outcome } from './ranker/outcomes.js';
import { readRealWordExamples } from './ranker/real-word-examples.js';
import type { Fit } from './ranker/softmax.js';
import { fitInStages, fitRealWords, usedIn } from './ranker/stages.js';
import { readUnknownWordExamples } from './ranker/unknown-word-examples.js';

interface Part {
  read: (ds: DictoSaurus, folder: string) => Promise<Example[]>;
  fit: (examples: Example[], start: number[]) => Fit;
}

/** They share no feature. */
const PARTS: Record<string, Part> = {
  'unknown-words': { read: readUnknownWordExamples, fit: fitInStages },
  'real-words': { read: readRealWordExamples, fit: fitRealWords },
};

/** Each word is judged by weights that were fitted without any example of it. */
function crossValidated(
  part: Part,
  examples: Example[],
  weights: number[],
  folds: number,
): Outcome[] {
  const foldOf = examples.map(({ typed }) => Math.floor(seeded(typed)() * folds));
  const fits = Array.from({ length: folds }, (_, fold) =>
    part.fit(
      examples.filter((_, at) => foldOf[at] !== fold),
      weights,
    ),
  );
  return examples.map((example, at) => outcomeOf(example, fits[foldOf[at]].weights));
}

/** Prints a report, and gives the weights. */
function fitPart(part: Part, examples: Example[], start: number[], folds: number): number[] {
  const { weights, worths } = part.fit(examples, start);
  const rows = FEATURES.map((_, at) => at)
    .filter(usedIn(examples))
    .sort((a, b) => worths[b] - worths[a])
    .map((at) => [FEATURES[at].name, figure(weights[at], 3), figure(worths[at], 1)]);
  console.log("A feature's worth is the log likelihood that would be lost without it.\n");
  console.log(table(['Feature', 'Weight', 'Worth'], rows));
  console.log('\nOn the examples that were fitted:\n');
  console.log(outcomeTable(examples.map((example) => outcomeOf(example, weights))));
  if (folds > 1) {
    console.log(`\nCross-validated in ${folds} folds:\n`);
    console.log(outcomeTable(crossValidated(part, examples, weights, folds)));
  }
  return weights;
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
  .argument('[parts...]', `${Object.keys(PARTS).join(', ')} (default: both)`)
  .option('--write', 'put the weights into the source')
  .option('--folds <count>', 'for cross-validation, or 1 for none', positiveInteger, 5)
  .showHelpAfterError()
  .action(
    async (
      folder: string,
      names: string[],
      { write, folds }: { write?: boolean; folds: number },
    ) => {
      const english = await DictoSaurus.english();
      let weights = FEATURES.map(({ weight }) => weight);
      for (const name of chooseSections(Object.keys(PARTS), names)) {
        console.log(`\n## ${name}\n`);
        weights = fitPart(PARTS[name], await PARTS[name].read(english, folder), weights, folds);
      }
      await english.close();
      if (write) writeWeights(weights);
    },
  )
  .parseAsync();
