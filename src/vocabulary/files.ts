// All that reads or writes files, behind one late import: each further one slows every start-up.
export { buildFromFile } from './build.js';
export { exportSources, exportToFile } from './export-sources.js';
export { importFiles } from './import-files.js';
export { previewFile } from './preview.js';
