// All that changes a database, behind one late import, so that a program which only reads never loads it.
export { openDatabase } from '../store/connecting/open.js';
export { readSources } from '../store/content/sources.js';
export { Change } from '../store/writing/change.js';
export { createDatabase } from '../store/writing/create.js';
export { refreshEnglish } from '../store/writing/english.js';
export * as edits from './editing/checked-edits.js';
export { applyBatch } from './editing/edit-batch.js';
export { checkCreateOptions } from './option-checks.js';
export { summariseSources } from './source-counts.js';
export { checkSourceName, sourceNamed } from './source-names.js';
