import { renameSync, writeFileSync } from 'node:fs';
import { packageFile } from '../src/files/package-files.js';
import { liftsOf } from './trigrams/lifts.js';
import { packTrigrams } from './trigrams/pack.js';
import { fetchSphinxModel, readSphinxModel } from './trigrams/sphinx.js';

const path = packageFile('data/english.trigrams');
const model = readSphinxModel(fetchSphinxModel(packageFile('build/sphinx')));
writeFileSync(`${path}.new`, packTrigrams(liftsOf(model)));
renameSync(`${path}.new`, path);
