// Fits the spelling ranker's weights on public data: npm run fit -- FOLDER [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import { DictoSaurus } from '../src/index.js';
import { packageFile } from '../src/package-files.js';
import { figure, table } from './measure/markdown.js';
import { positiveInteger } from './measure/sections.js';
import { FEATURES, readExamples, type Example } from './ranker/examples.js';
import { outcomeOf, outcomeTable, type Outcome } from './ranker/outcomes.js';
import { fitInStages } from './ranker/stages.js';
import { seeded } from './random.js';

/** Each word is judged by weights that were fitted without any example of it. */
function crossValidated(examples: Example[], weights: number[], folds: number): Outcome[] {
  const foldOf = examples.map(({ typed }) => Math.floor(seeded(typed)() * folds));
  const fits = Array.from({ length: folds }, (_, fold) =>
    fitInStages(
      examples.filter((_, at) => foldOf[at] !== fold),
      weights,
    ),
  );
  return examples.map((example, at) => outcomeOf(example, fits[foldOf[at]].weights));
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
    const english = await DictoSaurus.english();
    const examples = await readExamples(english, folder);
    await english.close();
    const { weights, worths } = fitInStages(
      examples,
      FEATURES.map(({ weight }) => weight),
    );
    const rows = FEATURES.map((_, at) => at)
      .sort((a, b) => worths[b] - worths[a])
      .map((at) => [FEATURES[at].name, figure(weights[at], 3), figure(worths[at], 1)]);
    console.log("A feature's worth is the log likelihood that would be lost without it.\n");
    console.log(table(['Feature', 'Weight', 'Worth'], rows));
    console.log('\nOn the examples that were fitted:\n');
    console.log(outcomeTable(examples.map((example) => outcomeOf(example, weights))));
    if (folds > 1) {
      console.log(`\nCross-validated in ${folds} folds:\n`);
      console.log(outcomeTable(crossValidated(examples, weights, folds)));
    }
    if (write) writeWeights(weights);
  })
  .parseAsync();
