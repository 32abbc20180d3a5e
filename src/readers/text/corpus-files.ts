import { stat } from 'node:fs/promises';
import { relative } from 'node:path';
import { DictoSaurusError } from '../../common/errors.js';
import { readText, type TextOptions } from '../../files/input/text.js';
import { listDocuments, whyBinary } from './folder.js';

const EXAMPLES = 3;

/** A document, and how to read it. */
export interface CorpusFile {
  path: string;
  options: TextOptions;
}

/** The file that a path names or, for a folder, its documents. What it leaves out is reported. */
export async function corpusFiles(path: string, options: TextOptions): Promise<CorpusFile[]> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isDirectory()) return [{ path, options }];
  const { documents, skipped } = await listDocuments(path);
  const files: CorpusFile[] = [];
  const binaries: string[] = [];
  for (const file of documents) {
    if (await whyBinary(file, options.encoding)) binaries.push(file);
    // One encoding for a whole folder would garble those of its files that are UTF-8.
    else if (options.encoding && (await isUnicode(file)))
      files.push({ path: file, options: { ...options, encoding: undefined } });
    else files.push({ path: file, options });
  }
  if (files.length === 0) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${path} is a folder with no Markdown, HTML, LaTeX, text or subtitle files, and no WordNet ` +
        'database. Name the files inside it.',
    );
  }
  if (binaries.length > 0) skipped.set('files that are not text', binaries);
  for (const [what, paths] of skipped) {
    const names = paths.slice(0, EXAMPLES).map((each) => relative(path, each));
    const examples = names.join(', ') + (paths.length > EXAMPLES ? ' and more' : '');
    const message = `Skipped ${what}: ${paths.length.toLocaleString('en')} (${examples}).`;
    options.warn?.({ file: path, message });
  }
  return files;
}

async function isUnicode(path: string): Promise<boolean> {
  try {
    for await (const chunk of readText(path)) void chunk;
    return true;
  } catch (error) {
    if (error instanceof DictoSaurusError) return false;
    throw error;
  }
}
