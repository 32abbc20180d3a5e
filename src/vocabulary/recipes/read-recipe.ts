import { basename, dirname, resolve } from 'node:path';
import { checkK } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { readText } from '../../files/input/text.js';
import { checkPath } from '../../files/paths.js';
import { fields, flag, listOf, oneOrMore, text } from '../../readers/json/shape-checks.js';
import { located } from '../../readers/shared/located-error.js';
import { isPostgresUrl } from '../../store/connecting/location.js';
import { checkLanguage } from '../../text/analyzer.js';
import { READ_OPTIONS } from '../option-checks.js';
import type { CreateOptions, ReadOptions } from '../options.js';

export interface RecipeSource extends ReadOptions {
  name: string;
  path: string | string[];
}

export interface Recipe extends CreateOptions {
  database: string;
  sources: RecipeSource[];
}

/** A recipe as it is written, where names may be left to their defaults. */
interface WrittenRecipe extends CreateOptions {
  database?: string;
  sources: (Omit<RecipeSource, 'name'> & { name?: string })[];
}

const MAX_RECIPE_LENGTH = 10_000_000;

const RECIPE = fields(
  { sources: listOf(fields({ path: oneOrMore(checkPath) }, { name: text, ...READ_OPTIONS })) },
  {
    database: checkPath,
    language: (_, tag) => checkLanguage(tag),
    k: (_, k) => checkK(k),
    stopWords: listOf(text),
    english: flag,
  },
);

function resolveRecipe(written: WrittenRecipe, path: string): Recipe {
  const beside = (relative: string): string => resolve(dirname(path), relative);
  const names = new Set<string>();
  const sources = written.sources.map((source) => {
    const paths = [source.path].flat();
    const name = source.name ?? paths[0];
    if (paths.length === 0)
      throw new DictoSaurusError('FILE_INVALID', 'A source has no path. Give it one.');
    if (names.has(name))
      throw new DictoSaurusError('FILE_INVALID', `Two sources are named "${name}". Rename one.`);
    names.add(name);
    return { ...source, name, path: paths.map(beside) };
  });
  const { database = `${basename(path).replace(/\.json$/i, '')}.db` } = written;
  return { ...written, sources, database: isPostgresUrl(database) ? database : beside(database) };
}

/** Reads and checks a recipe, and resolves its paths from the folder that it is in. */
export async function readRecipe(path: string): Promise<Recipe> {
  let json = '';
  for await (const chunk of readText(path)) {
    json += chunk;
    if (json.length <= MAX_RECIPE_LENGTH) continue;
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${path} has over ${MAX_RECIPE_LENGTH} characters, so it is no recipe. To read words from it, import it.`,
    );
  }
  try {
    const written: unknown = JSON.parse(json);
    RECIPE('recipe', written);
    return resolveRecipe(written as WrittenRecipe, path);
  } catch (error) {
    throw located(error, path);
  }
}
