import type { Register } from './register.js';
import type { Synset } from './synsets.js';

/** One lemma, whatever its capitals, in one synset. */
export interface Use {
  synset: Synset;
  /** WordNet's sense number: 1 for the commonest sense in this part of speech. */
  rank: number;
  count: number;
  /** The lemma is always spelt with a capital here. */
  proper: boolean;
  weight: number;
}

/** Each sense weighs at most this share of the one before: a gap that outlasts rounding. */
const MAX_STEP = 0.97;

/** What is kept of the weight of a slang or dated sense that was never counted. */
const MARKED_SHARE = 0.1;

const OUTSIDE_PLAIN_USE: Register[] = ['informal', 'slang', 'dated', 'trade name'];

/** Sorts after every real sense number. */
const UNRANKED = 1e6;

/** How often each lemma has each of its senses. */
export class SenseUsage {
  readonly #uses = new Map<string, Use[]>();
  readonly #bySense = new Map<string, Use>();

  add(synset: Synset): void {
    for (const word of synset.words) {
      const lemma = word.toLowerCase();
      const uses = this.#uses.get(lemma);
      const last = uses?.at(-1);
      if (last?.synset === synset) {
        last.proper &&= word !== lemma;
        continue;
      }
      const use = { synset, rank: UNRANKED, count: 0, proper: word !== lemma, weight: 1 };
      this.#bySense.set(`${synset.id} ${lemma}`, use);
      if (uses) uses.push(use);
      else this.#uses.set(lemma, [use]);
    }
  }

  of(word: string, synsetId: string): Use | undefined {
    return this.#bySense.get(`${synsetId} ${word.toLowerCase()}`);
  }

  /** Call once the ranks and counts are in. Without `registers`, no sense is taken for slang. */
  weigh(registers?: ReadonlyMap<string, Register[][]>): void {
    for (const [lemma, uses] of this.#uses) {
      if (uses.length > 1) weighSenses(uses);
      // A word that is only known as slang, as `max` is, mostly means something that WordNet lacks.
      const isMarked = ({ synset, count }: Use): boolean =>
        count === 0 &&
        (registers?.get(synset.id) ?? []).some(
          (own, index) =>
            synset.words[index].toLowerCase() === lemma &&
            own.some((register) => OUTSIDE_PLAIN_USE.includes(register)),
        );
      // From the last sense up, so that WordNet's order of senses holds.
      let plain: Use | undefined;
      for (const use of [...uses].reverse()) {
        if (use.synset.partOfSpeech === plain?.synset.partOfSpeech) continue;
        if (isMarked(use)) use.weight = Number((use.weight * MARKED_SHARE).toPrecision(3));
        else plain = use;
      }
    }
  }
}

/**
 * The nth sense in a part of speech is taken to have been seen 1/n times more than it was. A name
 * gets less of this than any ordinary sense does.
 */
function weighSenses(uses: Use[]): void {
  const properShare = 1 / (2 * uses.length);
  uses.sort((a, b) => a.synset.id.charCodeAt(0) - b.synset.id.charCodeAt(0) || a.rank - b.rank);
  let total = 0;
  let position = 0;
  uses.forEach((use, index) => {
    const previous = uses[index - 1] as Use | undefined;
    const follows = previous?.synset.partOfSpeech === use.synset.partOfSpeech;
    position = follows ? position + 1 : 1;
    const smoothed = use.count + (use.proper ? properShare : 1) / position;
    use.weight = follows ? Math.min(smoothed, previous.weight * MAX_STEP) : smoothed;
    total += use.weight;
  });
  for (const use of uses) use.weight = Number((use.weight / total).toPrecision(3));
}
