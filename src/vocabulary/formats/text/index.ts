import type { WordRecord } from '../../records.js';
import { Omissions } from '../omissions.js';
import type { Reader } from '../reader.js';
import { LineDocuments } from './documents.js';
import { readProse } from './prose.js';
import { Scanner } from './scanner.js';
import { Tally } from './tally.js';

/** How many different words and pairs are held. The writer adds up the counts of repeats. */
interface Capacity {
  words: number;
  pairs: number;
}

export function runningTextReader(capacity: Capacity): Reader {
  return async function* (path, context) {
    const { language, minCount = 1 } = context;
    const omissions = new Omissions(path, context);
    const tally = new Tally(language, omissions);
    const scanner = new Scanner(language, omissions, (occurrence) => tally.add(occurrence));

    function* words(keep: number): Generator<WordRecord & { line: number }> {
      for (const { spelling: term, count, line } of tally.takeWords(keep)) {
        const status = count < minCount ? 'counted' : 'word';
        if (status === 'counted') {
          const what = `Counted, but did not make known, words seen fewer than ${minCount} times`;
          omissions.note(what, term, line);
        }
        yield { type: 'word', term, count, status, line };
      }
    }

    const documents = new LineDocuments(language);
    let overflowed = false;
    for await (const { text, line } of readProse(path, context)) {
      scanner.write(text, line);
      documents.write(text);
      if (documents.wordCount > capacity.words) yield* documents.take();
      if (tally.pairCount > capacity.pairs) yield* tally.takePairs();
      if (tally.wordCount > capacity.words) {
        overflowed = true;
        yield* words(Math.floor(capacity.words / 2));
      }
    }
    scanner.end();
    yield* words(0);
    yield* tally.takePairs();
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
