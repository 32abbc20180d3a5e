import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { withProgressBar } from '../src/cli/progress-bar.js';
import { packageFile } from '../src/files/package-files.js';
import { build } from '../src/vocabulary/recipes/build-recipe.js';
import { readRecipe } from '../src/vocabulary/recipes/read-recipe.js';
import { prepareEnglishSources } from './english/prepare.js';

const started = performance.now();
await prepareEnglishSources(packageFile('build/english'));

// Built from nothing, so that the file is the same whatever was there before.
const recipe = await readRecipe(packageFile('data/english.json'));
const database = `${recipe.database}.new`;
rmSync(database, { force: true });
const report = await withProgressBar((onProgress) =>
  build({ ...recipe, database }, { builtIn: true, onProgress }),
);
renameSync(database, recipe.database);

writeFileSync(packageFile('build/english/report.json'), JSON.stringify(report, null, 2));
const seconds = (performance.now() - started) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.error(
  `Built English in ${seconds.toFixed(0)} s, using ${megabytes.toFixed(0)} MB of memory.`,
);
