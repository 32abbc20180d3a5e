import type { Candidate } from '../candidates/candidate.js';
import type { ModelWord } from '../context/model-word.js';
import type { TrigramModel } from '../context/trigram-model.js';
import type { Sentences } from '../correction/sentences.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { candidateOf, rivalsOf } from './rivals.js';

/* Each of these limits keeps 98 % of the slips that were found without it. */

/** The most lift that a doubted word has with its two neighbours. */
const MOST_OWN_LIFT = 1;

/** By how much a rival's lifts and frequency must lead, before its slip is counted and after. */
const LEAST_LEAD = { beforeSlip: 2, afterSlip: -0.3 };

const NONE: never[] = [];

function liftOf(first?: ModelWord, second?: ModelWord): number {
  return first && second ? (first.pairLift(second) ?? first.backOff) : 0;
}

/** Clears all but about one known word in a hundred, by a look at their pairs alone. */
export class Screen {
  readonly #lexicon: Lexicon;
  readonly #model?: TrigramModel;
  readonly #sentences: Sentences;
  /** The last word that was screened, the next in its sentence, and the lift of the two. */
  #last: { place: number; word?: ModelWord; next?: ModelWord; lift: number } = {
    place: -2,
    word: undefined,
    next: undefined,
    lift: 0,
  };

  constructor(lexicon: Lexicon, model: TrigramModel | undefined, sentences: Sentences) {
    this.#lexicon = lexicon;
    this.#model = model;
    this.#sentences = sentences;
  }

  /** Without a model, all rivals pass. */
  likelyRivalsAt(place: number): readonly Candidate[] {
    const [lexicon, model, sentences, last] = [
      this.#lexicon,
      this.#model,
      this.#sentences,
      this.#last,
    ];
    const key = sentences.keys[place];
    if (!model) return this.#allRivalsOf(key);
    const goesOn = last.place === place - 1;
    const before = goesOn ? last.word : this.#wordBeside(place, -1);
    const word = goesOn ? last.next : model.get(key);
    const after = this.#wordBeside(place, 1);
    const left = word ? (goesOn ? last.lift : liftOf(before, word)) : (before?.backOff ?? 0);
    last.place = sentences.keyBeside(place, 1) === sentences.keys[place + 1] ? place : -2;
    last.word = word;
    last.next = after;
    last.lift = liftOf(word, after);
    const own = left + last.lift;
    // The model was counted on text that has lost some apostrophes too.
    if (lexicon.profile.contractions.has(key)) return this.#allRivalsOf(key);
    if (own > MOST_OWN_LIFT || (!before && !after)) return NONE;

    let likely: Candidate[] = NONE;
    for (const rival of rivalsOf(lexicon, model, key)) {
      const least = Math.max(0, own + 1, own + LEAST_LEAD.beforeSlip - rival.commoner);
      let lift = liftOf(before, rival.modelWord);
      // No word can be made more than certain.
      if (lift + (after?.rarity ?? 0) < least) continue;
      lift += liftOf(rival.modelWord, after);
      if (lift < least) continue;
      const candidate = candidateOf(rival, lexicon, key);
      if (lift - own + rival.commoner - candidate.slip > LEAST_LEAD.afterSlip)
        likely = [...likely, candidate];
    }
    return likely;
  }

  #allRivalsOf(key: string): Candidate[] {
    return rivalsOf(this.#lexicon, this.#model, key).map((rival) =>
      candidateOf(rival, this.#lexicon, key),
    );
  }

  #wordBeside(place: number, step: 1 | -1): ModelWord | undefined {
    const key = this.#sentences.keyBeside(place, step);
    return key === undefined ? undefined : this.#model!.get(key);
  }
}
