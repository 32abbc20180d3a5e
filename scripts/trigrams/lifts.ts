import { NO_THIRD } from '../../src/autocorrect/context/model-word.js';
import { SENTENCE_END, SENTENCE_START } from '../../src/autocorrect/context/trigram-model.js';
import type { Lift, WordToPack } from './pack.js';
import type { BackOffModel } from './sphinx.js';

/*
 * A lift is left out if it is this near its back-off, and a triple also if its frequency times that
 * gap is below the second figure. Together they take the file from 7.0 MB to 5.4, and cost at most
 * 0.3 points of the errors fixed in any set of sentences. At 4.4 MB they cost 1.5.
 */
const LEAST_GAP = 1;
const LEAST_TRIPLE_WORTH = 1e-7;

const compareIds = (a: Lift, b: Lift): number => a[0] - b[0] || a[1] - b[1];

/** Turns the model's chances into lifts, and files each under its first word. */
export function liftsOf({
  words: keys,
  levels: [words, pairs, triples],
}: BackOffModel): WordToPack[] {
  // The model never predicts a start, and there is one for each end.
  words.chance[keys.indexOf(SENTENCE_START)] = words.chance[keys.indexOf(SENTENCE_END)];
  const order = [...keys.keys()].sort((a, b) => words.chance[b] - words.chance[a]);
  const ids = new Int32Array(keys.length);
  order.forEach((word, place) => (ids[word] = place + 1));

  const pairOf = (first: number, second: number): number => {
    let low = words.children[second];
    for (let high = words.children[second + 1] - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (pairs.word[middle] < first) low = middle + 1;
      else high = middle;
    }
    return pairs.word[low] === first ? low : -1;
  };
  // Three numbers for each lift, since millions of small arrays would take a gigabyte.
  const filed = keys.map((): number[] => []);
  const hasTriples = new Uint8Array(pairs.word.length);
  const eachPair = (visit: (first: number, second: number, pair: number) => void): void =>
    keys.forEach((_, second) => {
      for (let pair = words.children[second]; pair < words.children[second + 1]; pair++)
        visit(pairs.word[pair], second, pair);
    });
  eachPair((second, third, pair) => {
    for (let triple = pairs.children[pair]; triple < pairs.children[pair + 1]; triple++) {
      const first = triples.word[triple];
      const opening = pairOf(first, second);
      if (opening < 0) continue;
      const lift = triples.chance[triple] - pairs.chance[pair];
      const share = Math.exp(words.chance[first] + pairs.chance[opening] + triples.chance[triple]);
      const gap = Math.abs(lift - pairs.backOff[opening]);
      if (share * gap < LEAST_TRIPLE_WORTH || gap < LEAST_GAP) continue;
      filed[first].push(ids[second], ids[third], lift);
      hasTriples[opening] = 1;
    }
  });
  eachPair((first, second, pair) => {
    const lift = pairs.chance[pair] - words.chance[second];
    if (hasTriples[pair]) filed[first].push(ids[second], 0, pairs.backOff[pair]);
    else if (Math.abs(lift - words.backOff[first]) < LEAST_GAP) return;
    filed[first].push(ids[second], NO_THIRD, lift);
  });
  return order.map((word) => ({
    key: keys[word],
    rarity: -words.chance[word],
    backOff: words.backOff[word],
    lifts: () =>
      Array.from(
        { length: filed[word].length / 3 },
        (_, at) => filed[word].slice(3 * at, 3 * at + 3) as Lift,
      )
        .sort(compareIds)
        // The model lists four triples twice.
        .filter((lift, at, all) => at === 0 || compareIds(all[at - 1], lift) !== 0),
  }));
}
