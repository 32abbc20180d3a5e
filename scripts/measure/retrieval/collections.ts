import { join } from 'node:path';
import { cellsOf, parseLines } from '../lines.js';

const NAMES = ['cranfield', 'cisi', 'cacm', 'nfcorpus'];

/** With the two large ones. */
export const SIX = [...NAMES, 'scifact', 'shop'];

export interface Query {
  text: string;
  /** Places in `documents`; -1 for a listed document that the collection lacks. */
  relevant: number[];
}

export interface Collection {
  name: string;
  documents: string[];
  queries: Query[];
}

function readTexts(path: string): Promise<{ id: string; text: string }[]> {
  return parseLines(path, (line) => {
    const { id, text } = JSON.parse(line) as { id?: string | number; text?: unknown };
    if (id === undefined || typeof text !== 'string') throw new Error('expected an id and a text.');
    return { id: String(id), text };
  });
}

/** A query that has no relevant document cannot be scored, and is left out. */
export async function readCollection(folder: string, name: string): Promise<Collection> {
  const documents = await readTexts(join(folder, name, 'docs.jsonl'));
  const places = new Map(documents.map(({ id }, at) => [id, at]));
  const listed = new Map<string, Set<string>>();
  await parseLines(join(folder, name, 'qrels.tsv'), (line) => {
    const [query, document] = cellsOf(line, ['query', 'document', 'grade']);
    listed.set(query, (listed.get(query) ?? new Set<string>()).add(document));
  });
  const queries = (await readTexts(join(folder, name, 'queries.jsonl'))).map(({ id, text }) => ({
    text,
    relevant: [...(listed.get(id) ?? [])].map((document) => places.get(document) ?? -1),
  }));
  return {
    name,
    documents: documents.map(({ text }) => text),
    queries: queries.filter(({ relevant }) => relevant.length > 0),
  };
}

export function readCollections(folder: string): Promise<Collection[]> {
  return Promise.all(NAMES.map((name) => readCollection(join(folder, 'retrieval'), name)));
}
