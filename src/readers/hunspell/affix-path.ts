import { existsSync } from 'node:fs';

/** Where the affix file of a dictionary is or, if it has none, where it should be. */
export function affixPathOf(dictionary: string): string {
  const base = dictionary.replace(/(\.dic)?(\.gz)?$/i, '');
  const paths = ['.aff', '.aff.gz', '.AFF'].map((ending) => base + ending);
  return paths.find(existsSync) ?? paths[0];
}
