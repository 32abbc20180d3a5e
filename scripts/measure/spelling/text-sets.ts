// Reads the sets of whole queries, sentences and documents.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../../src/files/input/text.js';
import { packageFile } from '../../../src/files/package-files.js';
import { cellsOf, parseLines } from '../lines.js';
import { existing } from '../sections.js';
import { parseTagged, type TaggedText } from './tagged-text.js';

export const QUERIES_FILE = 'qspell.tsv';
export const SENTENCE_SETS = ['jfleg', 'bea', 'commits', 'ewt'] as const;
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

export function readSentences(folder: string, set: string): Promise<TextPair[]> {
  return readTextPairs(join(folder, 'spelling', `${set}.tsv`));
}

export async function readTagged(folder: string): Promise<TaggedText> {
  const path = join(folder, 'spelling', TAGGED_FILE);
  return parseTagged(await readWhole(path), path);
}

export async function readNews(folder: string): Promise<Document> {
  const name = 'news.txt';
  return { name, text: await readWhole(join(folder, 'spelling', 'correct-prose', name)) };
}

export async function readProse(folder: string): Promise<Document[]> {
  const prose = existing(join(folder, 'spelling', 'correct-prose'));
  const names = readdirSync(prose).sort();
  return Promise.all(
    names.map(async (name) => ({ name, text: await readWhole(join(prose, name)) })),
  );
}

/** The README.md of each folder in this one. Deeper ones include several copies of a package. */
export async function readReadmes(folder = packageFile('node_modules')): Promise<Document[]> {
  const documents: Document[] = [];
  for (const packageName of readdirSync(existing(folder)).sort()) {
    const name = `${packageName}/README.md`;
    const path = join(folder, name);
    if (existsSync(path)) documents.push({ name, text: await readWhole(path) });
  }
  return documents;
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
