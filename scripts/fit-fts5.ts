// Chooses the constants of Fts5Search, leaving one collection out: npm run fit:fts5 -- FOLDER
import { join } from 'node:path';
import { Command } from 'commander';
import { RANKING, type RankingWeights } from '../src/engines/fts5-search/ranking-weights.js';
import { feedbackFrom } from '../src/engines/fts5-search/feedback.js';
import { settingsFrom } from '../src/engines/fts5-search/options.js';
import { QueryTermBuilder } from '../src/engines/fts5-search/query-terms.js';
import { prepareQuery, type PreparedQuery } from '../src/engines/fts5-search/prepare-query.js';
import { Retrieval } from '../src/engines/fts5-search/retrieval.js';
import { Fts5Table } from '../src/engines/fts5-search/table.js';
import { DictoSaurus } from '../src/index.js';
import { readCollection, SIX } from './measure/retrieval/collections.js';
import { searchBy, textTable } from './measure/retrieval/fts5-table.js';
import { gainOver, gainTable, type Scores } from './measure/retrieval/gain.js';
import { CUTOFF, ndcgOfEach } from './measure/retrieval/ndcg.js';

/** Each constant is varied alone, while the others keep their first values. */
const CHOICES: Record<keyof RankingWeights, number[]> = {
  synonym: [0.6, 0.3, 1],
  derivation: [1, 0.5, 1.5],
  pair: [0.2, 0, 0.1, 0.3],
  otherForm: [0.05, 0.15],
  feedback: [1, 0.6, 1.5],
};
const NAMES = Object.keys(CHOICES) as (keyof RankingWeights)[];
const START = { ...RANKING };
for (const name of NAMES) START[name] = CHOICES[name][0];

interface Trial {
  porter: number[];
  scores: (ranking: RankingWeights, feedback: boolean) => Promise<number[]>;
}

/** A query is expanded once, and a set of constants scored once. */
async function trialOn(folder: string, name: string, english: DictoSaurus): Promise<Trial> {
  const { documents, queries } = await readCollection(join(folder, 'retrieval'), name);
  const db = textTable(documents, 'porter');
  const table = await Fts5Table.open(db, 'docs');
  const ds = await english.withCorpus(documents);
  const settings = settingsFrom({}, table);
  const readings = new Map<string, PreparedQuery>();
  for (const { text } of queries) readings.set(text, await prepareQuery(ds, table, text, settings));
  const known = new Map<string, number[]>();
  const scores: Trial['scores'] = async (ranking, feedback) => {
    const key = JSON.stringify({ ...ranking, feedback: feedback && ranking.feedback });
    const planner = new QueryTermBuilder(table, ds.configuration.stopWords, ranking);
    const search = async (text: string): Promise<number[]> => {
      const { groups, words } = readings.get(text)!;
      const retrieval = new Retrieval(table, planner.termsOf(groups), words, settings, ranking);
      if (feedback) retrieval.raiseBy(await feedbackFrom(ds, table, text, retrieval, settings));
      return retrieval.best(CUTOFF).map(({ rowid }) => rowid - 1);
    };
    if (!known.has(key)) known.set(key, await ndcgOfEach(queries, search));
    return known.get(key)!;
  };
  return { porter: await ndcgOfEach(queries, searchBy(db)), scores };
}

async function scoresOn(
  trials: Trial[],
  ranking: RankingWeights,
  feedback: boolean,
): Promise<Scores> {
  const scores: Scores = [];
  for (const trial of trials) scores.push(await trial.scores(ranking, feedback));
  return scores;
}

async function chosenOn(trials: Trial[]): Promise<RankingWeights> {
  const porter = trials.map((trial) => trial.porter);
  const chosen = { ...START };
  for (const name of NAMES) {
    const gains: number[] = [];
    for (const value of CHOICES[name])
      gains.push(
        gainOver(porter, await scoresOn(trials, { ...START, [name]: value }, name === 'feedback')),
      );
    chosen[name] = CHOICES[name][gains.indexOf(Math.max(...gains))];
  }
  return chosen;
}

async function fit(folder: string): Promise<void> {
  const english = await DictoSaurus.english();
  const trials: Trial[] = [];
  for (const name of SIX) trials.push(await trialOn(folder, name, english));
  const [onePass, withFeedback]: Scores[] = [[], []];
  for (const [place, trial] of trials.entries()) {
    const ranking = await chosenOn(trials.filter((other) => other !== trial));
    console.log(`Without ${SIX[place]}: ${JSON.stringify(ranking)}`);
    onePass.push(await trial.scores(ranking, false));
    withFeedback.push(await trial.scores(ranking, true));
  }
  console.log(`On all, for constants.ts: ${JSON.stringify(await chosenOn(trials))}\n`);
  const porter = trials.map((trial) => trial.porter);
  console.log(
    gainTable(SIX, porter, [
      ['`porter`', porter],
      ['Left out, one pass', onePass],
      ['Left out, with `feedback`', withFeedback],
    ]),
  );
  await english.close();
}

await new Command('npm run fit:fts5 --')
  .argument('<folder>', 'holds retrieval/')
  .showHelpAfterError()
  .action(fit)
  .parseAsync();
