import { fetching, mapInSteps, type Steps } from '../../common/steps.js';
import type { Words } from '../../repository/indexes.js';
import type { SpellingIndex, WordPair } from '../spelling-index.js';
import type { TrigramModel } from './trigram-model.js';

/** Up to two keys on each side of a word, in the order of the text. */
export interface Neighbours {
  before: readonly string[];
  after: readonly string[];
}

/** One way to read a word's neighbours, some of which may be slips themselves. */
export interface NeighbourReading extends Neighbours {
  chance: number;
}

/** How well a word, or a run of them, fits between some neighbours. */
export interface ContextFit {
  /** The summed lifts of its pairs with them, and of its triples. */
  pairs: number;
  triples: number;
  /** How many of those pairs have been seen. */
  seenPairs: number;
  /** For a run, the summed lifts of its own pairs, and whether all of those have been seen. */
  inner: number;
  isSeenRun: boolean;
}

/** The most that the user's count of one pair may say for it. Such counts are small, and noisy. */
const MOST_OWN_LIFT = 5;

const UNKNOWN_FREQUENCY = 1e-9;

interface OwnPairs {
  frequencies: ReadonlyMap<string, number>;
  words: Words;
}

/** What is known of which words go together: the trigram model, and the user's own pairs. */
class Context {
  readonly #model?: TrigramModel;
  readonly #own?: OwnPairs;

  constructor(model?: TrigramModel, own?: OwnPairs) {
    this.#model = model;
    this.#own = own;
  }

  /** A neighbour that the model lacks says nothing, since it may be a number or a slip. */
  fitOf({ before, after }: Neighbours, key: string): ContextFit {
    const run = [...before, ...key.split(' '), ...after];
    const words = run.map((each) => this.#model?.get(each));
    const [first, last] = [before.length, run.length - after.length - 1];
    const fit = { pairs: 0, triples: 0, seenPairs: 0, inner: 0, isSeenRun: true };
    for (let at = Math.max(1, first); at < run.length; at++) {
      const [earlier, previous, word] = [words[at - 2], words[at - 1], words[at]];
      const isSpeaking = word !== undefined || at <= last;
      if (earlier && previous && word) fit.triples += earlier.tripleLift(previous, word);
      if (at > last + 1) break;
      const listed = word && previous?.pairLift(word);
      const general = listed ?? (previous && isSpeaking ? previous.backOff : 0);
      const own = this.#ownLift(run[at - 1], run[at]);
      const lift = own === undefined ? general : Math.max(general, own);
      const isSeen = (listed ?? own) !== undefined;
      if (at > first && at <= last) {
        fit.inner += lift;
        fit.isSeenRun &&= isSeen;
      } else {
        fit.pairs += lift;
        fit.seenPairs += Number(isSeen);
      }
    }
    return fit;
  }

  /** The mean fit over several readings, in which each counts by its chance. */
  meanFitOf(readings: readonly NeighbourReading[], key: string): ContextFit {
    const fits = readings.map((reading) => this.fitOf(reading, key));
    if (fits.length === 1) return fits[0];
    const odds = fits.map(
      ({ pairs, triples }, at) => readings[at].chance * Math.exp(pairs + triples),
    );
    const best = fits[odds.indexOf(Math.max(...odds))];
    return { ...best, pairs: Math.log(odds.reduce((a, b) => a + b)) - best.triples };
  }

  #ownLift(first: string, second: string): number | undefined {
    const frequency = this.#own?.frequencies.get(`${first} ${second}`);
    if (frequency === undefined) return undefined;
    const [a, b] = [first, second].map((key) => {
      const word = this.#own!.words.get(key);
      return word?.localFrequency ?? word?.frequency ?? UNKNOWN_FREQUENCY;
    });
    return Math.min(MOST_OWN_LIFT, Math.log(frequency / (a * b)));
  }
}

/** A place in a text, and the words or runs that may stand there. */
export interface Slot {
  readings: readonly NeighbourReading[];
  keys: readonly string[];
}

function pairsIn({ readings, keys }: Slot): WordPair[] {
  return readings.flatMap(({ before, after }) =>
    keys.flatMap((key) => {
      const run = [...before.slice(-1), ...key.split(' '), ...after.slice(0, 1)];
      return run.slice(1).map((second, at): WordPair => [run[at], second]);
    }),
  );
}

/** For each slot, the fit of each of its keys. */
export function* fitsIn(index: SpellingIndex, slots: Slot[]): Steps<Map<string, ContextFit>[]> {
  if (slots.length === 0) return [];
  let own: OwnPairs | undefined;
  if (index.pairFrequencies) {
    const frequencies = yield* index.pairFrequencies((yield* mapInSteps(slots, pairsIn)).flat());
    const keys = [...frequencies.keys()].flatMap((pair) => pair.split(' '));
    own = { frequencies, words: yield* fetching(() => index.words(keys)) };
  }
  const context = new Context(index.trigrams?.(), own);
  return yield* mapInSteps(
    slots,
    ({ readings, keys }) => new Map(keys.map((key) => [key, context.meanFitOf(readings, key)])),
  );
}
