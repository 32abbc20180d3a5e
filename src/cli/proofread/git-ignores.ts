import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import type { Ignore } from 'ignore';

/** The patterns of one folder. */
interface Layer {
  folder: string;
  patterns: Ignore;
}

async function compiled(patterns: (string | Ignore)[]): Promise<Ignore> {
  const { default: ignore } = await import('ignore');
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true });
  for (const each of patterns) matcher.add(each);
  return matcher;
}

const asGitPath = (path: string, isFolder: boolean): string =>
  path.split(sep).join('/') + (isFolder ? '/' : '');

/** Tests relative paths against patterns that are written as in a .gitignore. */
export async function matcherFor(
  patterns: string[] = [],
): Promise<(path: string, isFolder: boolean) => boolean> {
  const matcher = await compiled(patterns.map((pattern) => pattern.replace(/^\.\//, '/')));
  return (path, isFolder) => matcher.ignores(asGitPath(path, isFolder));
}

const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** The .gitignore files that hold in a folder. Paths are absolute. */
export class GitIgnores {
  /** The innermost first, as it has the last word. */
  readonly #layers: Layer[];

  private constructor(layers: Layer[]) {
    this.#layers = layers;
  }

  /** Those above a folder, up to the top of its repository. */
  static async above(folder: string): Promise<GitIgnores> {
    const parent = dirname(folder);
    if (parent === folder || isRepository(folder)) return new GitIgnores([]);
    const outer = await (await GitIgnores.above(parent)).entering(parent);
    if (!outer.has(folder, true)) return outer;
    // Whoever names an ignored folder wants it read.
    return new GitIgnores([]);
  }

  async entering(folder: string): Promise<GitIgnores> {
    const layers: Layer[] = [];
    const texts = await Promise.all(
      ['.git/info/exclude', '.gitignore'].map((name) =>
        readFile(join(folder, name), 'utf8').catch(() => ''),
      ),
    );
    if (texts.some(Boolean)) layers.push({ folder, patterns: await compiled(texts) });
    for (const layer of isRepository(folder) ? [] : this.#layers) {
      const path = asGitPath(relative(layer.folder, folder), true);
      // An inner file has let this folder back in, so the outer one must not hold it against its files.
      const exception = `!/${path.replace(/[\\*?[\]]/g, '\\$&')}`;
      layers.push(
        layer.patterns.ignores(path)
          ? { ...layer, patterns: await compiled([layer.patterns, exception]) }
          : layer,
      );
    }
    return new GitIgnores(layers);
  }

  has(path: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.#layers) {
      const { ignored, unignored } = patterns.test(asGitPath(relative(folder, path), isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
