// Measures the speed and memory of the built package: npm run bench -- [SECTION...]
import { Command } from 'commander';
import type { BenchOptions } from './measure/options.js';
import { positiveInteger, runSections, type Sections } from './measure/sections.js';
import { benchSoak } from './measure/soak/soak.js';
import { benchChecking } from './measure/speed/checking.js';
import { benchCompletion } from './measure/speed/completion.js';
import { benchDedupe } from './measure/speed/dedupe.js';
import { benchExpansion } from './measure/speed/expansion.js';
import { benchFuzz } from './measure/speed/fuzz.js';
import { benchImport } from './measure/speed/importing.js';
import { benchPostgres } from './measure/speed/postgres.js';
import { benchReverse } from './measure/speed/reverse.js';
import { benchScale } from './measure/speed/scale.js';
import { benchStrain } from './measure/speed/server-strain.js';
import { benchServer } from './measure/speed/server.js';
import { benchStartup } from './measure/speed/startup.js';
import { benchSuggester } from './measure/speed/suggester.js';
import { benchSuggestions } from './measure/speed/suggestions.js';

const SECTIONS: Sections<BenchOptions> = {
  suggestions: benchSuggestions,
  startup: benchStartup,
  checking: benchChecking,
  completion: benchCompletion,
  expansion: benchExpansion,
  reverse: benchReverse,
  fuzz: benchFuzz,
  dedupe: benchDedupe,
  suggester: benchSuggester,
  scale: benchScale,
  import: benchImport,
  server: benchServer,
  strain: benchStrain,
  postgres: benchPostgres,
  soak: benchSoak,
};

await new Command('npm run bench --')
  .argument('[sections...]', `${Object.keys(SECTIONS).join(', ')} (default: all)`)
  .option('--words <file>', 'real misspellings (misspelling TAB intended), except in scale')
  .option('--sample <pairs>', 'how many misspellings, at most', positiveInteger, 5000)
  .option('--skip-slow', 'leave out the memory of the correctors that take 10-20 ms a word')
  .option('--times <factor>', 'size of the vocabulary in scale, in Englishes', positiveInteger, 10)
  .option('--requests <count>', 'how many in the memory run of server', positiveInteger, 1_000_000)
  .option('--kills <count>', 'how many in soak', positiveInteger, 1000)
  .showHelpAfterError()
  .action((names: string[], options: BenchOptions) => runSections(SECTIONS, names, options))
  .parseAsync();
