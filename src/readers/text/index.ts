import { basename } from 'node:path';
import type { Reader } from '../reader.js';
import type { PairRecord, WordRecord } from '../records.js';
import { Omissions } from '../shared/omissions.js';
import { type CorpusFile, corpusFiles } from './corpus-files.js';
import { LineDocuments } from './documents.js';
import { type ProseChunk, readProse } from './prose.js';
import { Scanner } from './scanner.js';
import { WordCounter } from './tally.js';

/** How many different words and pairs are held. The writer adds up the counts of repeats. */
interface Capacity {
  words: number;
  pairs: number;
}

/** The files of a folder are counted as one text, in which each has its own range of lines. */
const LINES_A_FILE = 2 ** 32;

async function* proseOfAll(files: CorpusFile[]): AsyncGenerator<ProseChunk> {
  for (const [index, { path, options }] of files.entries()) {
    const base = index * LINES_A_FILE;
    // A blank line keeps a word or a pair from spanning two files.
    if (index > 0) yield { text: '\n\n' };
    yield { text: '', line: base + 1 };
    for await (const { text, line } of readProse(path, options))
      yield { text, line: line && base + line };
  }
}

export function runningTextReader(capacity: Capacity): Reader {
  return async function* (path, context) {
    const { language, minCount = 1 } = context;
    const files = await corpusFiles(path, context);
    if (/^glossar.*\.(?:md|rst|html?)$/i.test(basename(path))) {
      const message =
        'Counted the words of this glossary. Definitions are read only from a table with a header such as term, definition.';
      context.warn({ file: path, message });
    }
    const omissions = new Omissions(path, {
      ...context,
      warn({ line = 0, message }) {
        const file = files[Math.floor(line / LINES_A_FILE)].path;
        context.warn({ file, line: line % LINES_A_FILE, message });
      },
    });
    const tally = new WordCounter(language, omissions);
    const scanner = new Scanner(language, omissions, (occurrence) => tally.add(occurrence));

    function* words(keep: number): Generator<WordRecord & { line: number }> {
      for (const { spelling: term, count, line } of tally.takeWords(keep)) {
        const status = count < minCount ? 'counted' : 'word';
        if (status === 'counted') {
          const what = `Counted, but did not make known, words seen fewer than ${minCount} times`;
          omissions.note(what, term, line);
        }
        yield { type: 'word', term, count, status, line: line % LINES_A_FILE };
      }
    }

    function* pairs(): Generator<PairRecord & { line: number }> {
      for (const pair of tally.takePairs()) yield { ...pair, line: pair.line % LINES_A_FILE };
    }

    const documents = new LineDocuments(language);
    let overflowed = false;
    for await (const { text, line } of proseOfAll(files)) {
      scanner.write(text, line);
      documents.write(text);
      if (documents.wordCount > capacity.words) yield* documents.take();
      if (tally.pairCount > capacity.pairs) yield* pairs();
      if (tally.wordCount > capacity.words) {
        overflowed = true;
        yield* words(Math.floor(capacity.words / 2));
      }
    }
    scanner.end();
    yield* words(0);
    yield* pairs();
    documents.write('\n');
    yield* documents.take();
    omissions.report();
    if (overflowed && minCount > 1) {
      const message =
        `The text has over ${capacity.words.toLocaleString('en')} different words, so the rarest ` +
        `were counted in stretches. One that no stretch has ${minCount} times is not made known.`;
      context.warn({ file: path, message });
    }
  };
}

/** Counts the words of running text, the pairs that stand side by side, and the lines that have each word. */
export const readRunningText = runningTextReader({ words: 1_000_000, pairs: 500_000 });
