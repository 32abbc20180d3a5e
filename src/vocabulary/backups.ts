// Behind a late import of their own, which spares them the loading of every file format.
export { backUp } from '../store/backups/back-up.js';
export { restore } from '../store/backups/restore.js';
export { repair } from '../store/verifying/repair.js';
export { verify } from '../store/verifying/verify.js';
