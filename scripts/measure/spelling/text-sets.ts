// Reads the sets of whole queries, sentences and documents.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packageFile } from '../../../src/package-files.js';
import { readText } from '../../../src/vocabulary/input/text.js';
import { cellsOf, parseLines } from '../lines.js';
import { existing } from '../sections.js';
import { parseTagged, type TaggedText } from './tagged-text.js';

export const QUERIES_FILE = 'qspell.tsv';
export const SENTENCES_FILE = 'jfleg.tsv';
export const TAGGED_FILE = 'holbrook-tagged.txt';

/** A query or a sentence. The two sides are the same if it is right as written. */
export interface TextPair {
  written: string;
  intended: string;
}

export interface Document {
  name: string;
  text: string;
}

export function readQueries(folder: string): Promise<TextPair[]> {
  return readTextPairs(join(folder, 'spelling', QUERIES_FILE));
}

export function readSentences(folder: string): Promise<TextPair[]> {
  return readTextPairs(join(folder, 'spelling', SENTENCES_FILE));
}

export async function readTagged(folder: string): Promise<TaggedText> {
  const path = join(folder, 'spelling', TAGGED_FILE);
  return parseTagged(await readWhole(path), path);
}

export async function readNews(folder: string): Promise<Document> {
  const name = 'news.txt';
  return { name, text: await readWhole(join(folder, 'spelling', 'correct-prose', name)) };
}

/** Every README.md under the folder, at any depth, in order of path. */
export async function readReadmes(folder = packageFile('node_modules')): Promise<Document[]> {
  const documents: Document[] = [];
  for (const path of readmePaths(existing(folder)).sort())
    documents.push({ name: relative(folder, path), text: await readWhole(path) });
  return documents;
}

/** Links are not followed, so that no file counts twice. */
function readmePaths(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return readmePaths(path);
    return entry.isFile() && entry.name === 'README.md' ? [path] : [];
  });
}

function readTextPairs(path: string): Promise<TextPair[]> {
  return parseLines(path, (line) => {
    const [written, intended] = cellsOf(line, ['written', 'intended']);
    return { written, intended };
  });
}

async function readWhole(path: string): Promise<string> {
  let content = '';
  for await (const chunk of readText(existing(path))) content += chunk;
  return content;
}
