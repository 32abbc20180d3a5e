import { exampleSentences, withEnglish } from '../english.js';
import { figure, table } from '../markdown.js';
import { plainSearch } from '../meaning/plain-search.js';
import { evenSample, median, percentile } from '../statistics.js';

const DESCRIPTIONS = 300;

async function millisecondsOf(job: () => unknown): Promise<number> {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

/** The dictionary's example sentences stand in for descriptions, which are about as long. */
export function benchReverse(): Promise<string> {
  const [first, ...others] = evenSample(
    exampleSentences().filter((text) => text.split(' ').length >= 5),
    DESCRIPTIONS + 1,
  );
  return withEnglish(async (english) => {
    let search: ReturnType<typeof plainSearch>;
    const firstUses = [
      await millisecondsOf(() => english.wordsMeaning(first)),
      await millisecondsOf(() => (search = plainSearch())(first, 10)),
    ];
    const times: number[][] = [[], []];
    for (const text of others) {
      times[0].push(await millisecondsOf(() => english.wordsMeaning(text)));
      times[1].push(await millisecondsOf(() => search(text, 10)));
    }
    return table(
      [`${others.length} descriptions, ms`, 'First use', 'Median', '95th percentile'],
      ['`wordsMeaning`', 'FTS5 over the definitions'].map((name, at) => [
        name,
        figure(firstUses[at]),
        figure(median(times[at]), 1),
        figure(percentile(times[at], 0.95), 1),
      ]),
    );
  });
}
