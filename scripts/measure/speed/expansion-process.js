// node expansion-process.js TRIAL FILE [DATABASE]
// Times one job on a file's lines, for us and then for a peer, and prints the figures as JSON.
import { readFileSync } from 'node:fs';
import { loadPackage, loadSymSpell } from '../load.js';
import { peakKilobytes } from './report-peak.js';

const [trial, file, database] = process.argv.slice(2);
const { DictoSaurus } = await loadPackage();
const { sync } = await (database ? DictoSaurus.open(database) : DictoSaurus.english());
const texts = readFileSync(file, 'utf8').split('\n');

function millisecondsFor(work) {
  const start = performance.now();
  for (const text of texts) work(text);
  return performance.now() - start;
}

const TRIALS = {
  async documents() {
    const first = millisecondsFor(sync.expandDocument);
    const second = millisecondsFor(sync.expandDocument);
    const megabytes = peakKilobytes() / 1024;
    const { default: MiniSearch } = await import('minisearch');
    const { stemmer } = await import('stemmer');
    const processTerm = (term) => stemmer(term.toLowerCase());
    const index = new MiniSearch({ fields: ['text'], processTerm });
    const peer = millisecondsFor((text) => index.add({ id: index.documentCount, text }));
    return { first, second, megabytes, peer };
  },
  async queries() {
    const first = millisecondsFor(sync.expandQuery);
    return { first, peer: millisecondsFor((await loadSymSpell()).compound) };
  },
  async slips() {
    const ours = (word) => sync.suggestionsFor(word, { limit: 1 });
    const { best } = await loadSymSpell();
    // The first half of the words warms both up.
    for (const word of texts.splice(0, texts.length / 2)) [ours, best].forEach((run) => run(word));
    return { first: millisecondsFor(ours), peer: millisecondsFor(best) };
  },
};

console.log(JSON.stringify(await TRIALS[trial]()));
