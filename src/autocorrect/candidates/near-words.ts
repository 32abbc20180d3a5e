import { countBits } from '../../fuzz/metrics/bits.js';
import { MAX_SHORT_PATTERN } from '../../fuzz/metrics/short-pattern.js';
import { indexGrams } from '../../text/k-grams.js';
import { IdList } from '../lexicon/id-list.js';
import { letterSetOf, costIn, hasInitial, lengthIn } from '../lexicon/sketches.js';
import { COST_SCALE } from '../lexicon/segment.js';
import {
  probesFor,
  shorterSoundSignatures,
  soundSignatures,
  type Tier,
} from '../lexicon/signatures.js';
import { collectAllIds, collectIds, MAX_SEGMENT_SIZE } from '../lexicon/signature-table.js';
import type { Candidate, Strategy } from './candidate.js';
import { collectByOverlap } from './gram-overlap.js';
import { collectByInitial } from './same-initial.js';
import type { CandidateSearch } from './candidate-search.js';
import { Shortlist } from './shortlist.js';

/**
 * A quick estimate of a word's rarity and slip, which chooses those that the error model scores.
 * The terms were found by a grid search for the intended word being among the first five.
 */
const PER_EDIT = 2.2;
const PER_OTHER_LETTER = 1.3;
const OTHER_INITIAL = 2.5;

/** For a word that sounds alike, edits and other letters count less, and only the first three. */
const SOUNDS_ALIKE = -1.5;
const PER_EDIT_BY_SOUND = 1.7;
const MOST_EDITS_BY_SOUND = 3;

/**
 * The scan of words with the same initial gives costs about this much lower than the estimate
 * above.
 */
const SCAN_UNDERESTIMATE = 2;

/** How many words each round keeps, and how far above the least estimate. */
export interface Breadth {
  byEdits: number;
  bySound: number;
  byGrams: number;
  margin: number;
}

const STRATEGIES: Strategy[] = ['edit', 'sound', 'letterSet', 'kGram'];

// Shared by all searches, which never overlap because they do not wait.
const shortlist = new Shortlist(32);
const gathered = new IdList();

/** Generates the words that look or sound like a typed one, in rounds that each cost more. */
export class NearWords {
  readonly #search: CandidateSearch;
  readonly #letters: number;
  readonly #breadth: Breadth;
  /** The candidates of earlier rounds, and their segments and ids. */
  readonly #found: Candidate[] = [];
  readonly #places: number[] = [];
  #leastEstimate = Infinity;

  constructor(search: CandidateSearch, breadth: Breadth) {
    this.#search = search;
    this.#letters = letterSetOf(search.key);
    this.#breadth = breadth;
  }

  /** Every word within one edit has a signature in common with the key, and many within two. */
  byEdits(): Candidate[] {
    const { lexicon, key, skeleton } = this.#search;
    this.#startRound(this.#breadth.byEdits);
    for (let index = 0; index < lexicon.segments.length; index++) {
      const { tier, signatures } = lexicon.segments[index];
      if ((tier === 'phrases' && skeleton.length === key.length) || !this.#mayHold(index)) continue;
      collectAllIds(signatures, probesFor(skeleton, tier), gathered);
      this.#offerGathered(index, 'edit');
    }
    return this.#shortlisted();
  }

  /** The second round. It also sets `soundsAlike` on the candidates of the first. */
  bySoundAndLetters(): Candidate[] {
    const { lexicon, key } = this.#search;
    const { segments } = lexicon;
    this.#startRound(this.#breadth.bySound);
    this.#bySound((index) => this.#offerGathered(index, 'sound'));
    for (let index = 0; index < segments.length; index++) {
      if (segments[index].tier !== 'common') continue;
      collectByInitial(segments[index], key, shortlist.cutoff - SCAN_UNDERESTIMATE, gathered);
      this.#offerGathered(index, 'letterSet');
    }
    return this.#shortlisted();
  }

  /** Sets `soundsAlike` on the candidates so far, without looking for more. */
  markSounds(): void {
    this.#bySound(() => (gathered.size = 0));
  }

  /** Common words that sound like the key without one of its sounds. */
  byNearSound(): Candidate[] {
    const { lexicon, skeleton } = this.#search;
    const sounds = shorterSoundSignatures(skeleton, lexicon.language);
    this.#startRound(this.#breadth.byGrams);
    lexicon.segments.forEach(({ tier, signatures }, index) => {
      if (tier !== 'common') return;
      for (const sound of sounds) collectIds(signatures, sound, gathered);
      this.#offerGathered(index, 'sound');
    });
    // Gibberish sounds nearly like some word too.
    return this.#shortlisted()
      .filter(({ edits }) => edits <= 1 + skeleton.length / 2)
      .map((candidate) => ({ ...candidate, soundsAlike: false }));
  }

  byGrams(tiers: Record<Tier, boolean>): Candidate[] {
    const { lexicon, key } = this.#search;
    const grams = indexGrams(key, lexicon.k);
    this.#startRound(this.#breadth.byGrams);
    for (let index = 0; index < lexicon.segments.length; index++) {
      const segment = lexicon.segments[index];
      if (!tiers[segment.tier] || !this.#mayHold(index)) continue;
      collectByOverlap(segment, grams, gathered);
      this.#offerGathered(index, 'kGram');
    }
    return this.#shortlisted();
  }

  #startRound(room: number): void {
    const { margin } = this.#breadth;
    shortlist.reset(room, margin, this.#leastEstimate + margin);
  }

  /** Whether even a segment's commonest word could be shortlisted. */
  #mayHold(index: number): boolean {
    const { lexicon } = this.#search;
    return lexicon.rarityOfCost(lexicon.segments[index].leastCost) + PER_EDIT < shortlist.cutoff;
  }

  /** Gathers each segment's words that sound like the key, and marks those that were found before. */
  #bySound(use: (index: number) => void): void {
    const { lexicon, skeleton } = this.#search;
    const sounds = soundSignatures(skeleton, lexicon.language);
    lexicon.segments.forEach(({ tier, signatures }, index) => {
      if (tier === 'phrases') return;
      for (const sound of sounds) collectIds(signatures, sound, gathered);
      this.#places.forEach((place, at) => {
        if (!gathered.has(place - index * MAX_SEGMENT_SIZE)) return;
        this.#found[at].soundsAlike = true;
        this.#found[at].ownPoints = NaN;
      });
      use(index);
    });
  }

  /** Offers the gathered words to the shortlist. Each test is cheaper than the next. */
  #offerGathered(index: number, strategy: Strategy): void {
    const search = this.#search;
    const { lexicon, key, hidden } = search;
    const { keys, sketches, flags } = lexicon.segments[index];
    const { text, starts } = keys;
    const { length } = key;
    const initial = key.charCodeAt(0);
    const bySound = strategy === 'sound';
    const perEdit = bySound ? PER_EDIT_BY_SOUND : PER_EDIT;
    const mostEdits = bySound ? MOST_EDITS_BY_SOUND : MAX_SHORT_PATTERN;
    const farthest = bySound ? Infinity : 1 + Math.min(length, MAX_SHORT_PATTERN) / 2;
    const base = lexicon.rarityOfCost(0) + (bySound ? SOUNDS_ALIKE : 0);
    const { ids, size: count } = gathered;
    gathered.size = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const header = sketches.headerOf(id);
      const size = lengthIn(header);
      const otherLetters = countBits(this.#letters ^ sketches.lettersOf(id));
      let estimate =
        base +
        costIn(header) / COST_SCALE +
        (hasInitial(header, initial) ? 0 : OTHER_INITIAL) +
        PER_OTHER_LETTER * Math.min(mostEdits, otherLetters);
      const fewestEdits = Math.max(1, Math.abs(size - length), otherLetters >> 1);
      if (estimate + perEdit * Math.min(mostEdits, fewestEdits) >= shortlist.cutoff) continue;
      if ((flags[id] & hidden) !== 0) continue;

      const start = starts[id];
      const edits = search.editsTo(text, start, size);
      if (edits > farthest || (edits >= Math.max(size, length) && !bySound && edits > 1)) continue;
      if (edits === 0 && text.startsWith(key, start)) continue;
      estimate += perEdit * Math.min(mostEdits, edits);
      const place = index * MAX_SEGMENT_SIZE + id;
      if (estimate < shortlist.cutoff && !this.#places.includes(place))
        shortlist.offer(place, estimate, STRATEGIES.indexOf(strategy));
    }
  }

  #shortlisted(): Candidate[] {
    const search = this.#search;
    const first = this.#found.length;
    for (let i = 0; i < shortlist.size; i++) {
      const place = shortlist.candidates[i];
      const segment = search.lexicon.segments[Math.floor(place / MAX_SEGMENT_SIZE)];
      const strategy = STRATEGIES[shortlist.tags[i]];
      this.#found.push(search.candidateAt(segment, place % MAX_SEGMENT_SIZE, strategy));
      this.#places.push(place);
    }
    if (shortlist.size > 0) this.#leastEstimate = Math.min(this.#leastEstimate, shortlist.costs[0]);
    return this.#found.slice(first);
  }
}
