// Measures the quality of the built package on public data: npm run evaluate -- FOLDER [SECTION...]
import { Command } from 'commander';
import { evaluateEngines, evaluateTitles } from './measure/engines/evaluate-engines.js';
import { evaluateHunspell } from './measure/hunspell/evaluate-hunspell.js';
import { evaluateReverse } from './measure/meaning/evaluate-reverse.js';
import type { EvaluationOptions } from './measure/options.js';
import {
  checkFts5Law,
  evaluateFts5,
  evaluateFts5Expressions,
  timeFts5,
} from './measure/retrieval/evaluate-fts5.js';
import { evaluateRetrieval } from './measure/retrieval/evaluate-retrieval.js';
import { positiveInteger, runSections, type Sections } from './measure/sections.js';
import { evaluatePlanted } from './measure/spelling/evaluate-planted.js';
import { evaluateProofreading } from './measure/spelling/evaluate-proofreading.js';
import { evaluateProse } from './measure/spelling/evaluate-prose.js';
import { evaluateQueries } from './measure/spelling/evaluate-queries.js';
import { evaluateSentences } from './measure/spelling/evaluate-sentences.js';
import { evaluateSpelling } from './measure/spelling/evaluate-spelling.js';
import { evaluateText } from './measure/spelling/evaluate-text.js';
import { evaluateThesaurus } from './measure/thesaurus/evaluate-thesaurus.js';

const SECTIONS: Sections<EvaluationOptions> = {
  spelling: evaluateSpelling,
  queries: evaluateQueries,
  sentences: evaluateSentences,
  text: evaluateText,
  prose: evaluateProse,
  proofreading: evaluateProofreading,
  planted: evaluatePlanted,
  hunspell: evaluateHunspell,
  thesaurus: evaluateThesaurus,
  reverse: evaluateReverse,
  retrieval: evaluateRetrieval,
  fts5: evaluateFts5,
  'fts5-speed': timeFts5,
  'fts5-law': checkFts5Law,
  'fts5-expressions': evaluateFts5Expressions,
  engines: evaluateEngines,
  titles: evaluateTitles,
};

await new Command('npm run evaluate --')
  .argument('<folder>', 'holds spelling/, thesaurus/, reverse/ and retrieval/')
  .argument('[sections...]', `${Object.keys(SECTIONS).join(', ')} (default: all)`)
  .option('--skip-slow', 'leave out nspell and Hunspell, which take 10-20 ms a word')
  .option(
    '--sample <pairs>',
    'try only so many pairs of each set of words or queries',
    positiveInteger,
  )
  .option('--chart <file>', 'draw accuracy on toefl.tsv against speed, as SVG')
  .option(
    '--show',
    'list the replacements made in correct prose, and the planted slips that were missed',
  )
  .showHelpAfterError()
  .action((folder: string, names: string[], options: Omit<EvaluationOptions, 'folder'>) =>
    runSections(SECTIONS, names, { ...options, folder }),
  )
  .parseAsync();
