// All that reads or writes files, behind one late import: each further one slows every start-up.
export { buildFromFile } from './recipes/build-recipe.js';
export { exportTo } from './exporting/export-sources.js';
export { importFiles } from './importing/plan-imports.js';
export { previewFile } from './importing/preview.js';
