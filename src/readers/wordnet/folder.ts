import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { WORD_CLASSES } from './synsets.js';

/** The folder that holds a database's files: this one, or its `dict`. */
export function wordNetFolder(path: string): string | undefined {
  const names = WORD_CLASSES.flatMap(({ name }) => [`data.${name}`, `data.${name}.gz`]);
  return [path, join(path, 'dict')].find((folder) =>
    names.some((name) => existsSync(join(folder, name))),
  );
}
