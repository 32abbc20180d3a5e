import { MAX_TERM_LENGTH } from '../../common/limits.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { hiddenFlags } from '../lexicon/segment.js';
import type { SpellingIndex } from '../spelling-index.js';
import { hunspellCandidates } from './hunspell-candidates.js';
import type { Candidate } from './candidate.js';
import { irregularForms, regularStemsOf } from './irregular-forms.js';
import { NearWords, type Breadth } from './near-words.js';
import { withOtherAffixes } from './other-affixes.js';
import { withHunspellPriors } from './hunspell-priors.js';
import { withSameLetters } from './same-letters.js';
import { CandidateSearch } from './candidate-search.js';
import { splits } from './splits.js';

/** How many points the best candidate is ahead. */
export interface Lead {
  overNext: number;
  overUntraced: number;
}

export interface SearchSettings {
  offensive: boolean;
  /** The word was typed without capitals. */
  isLowerCase?: boolean;
  /** Words that only k-grams would find are not wanted. */
  isNearOnly?: boolean;
  /** Given when only the likeliest candidate is wanted. */
  leadOf?: (candidates: readonly Candidate[]) => Lead;
}

/*
 * How many words each round keeps. More are slower, but miss the intended word less often. A grid
 * search found these: they are the least at which the intended word is still among the first five
 * as often, and at which a search for one word gives the first of those five 99.5 % of the time.
 */
const FOR_SEVERAL: Breadth = { byEdits: 6, bySound: 11, byGrams: 7, margin: 11 };
const FOR_THE_BEST: Breadth = { byEdits: 6, bySound: 8, byGrams: 5, margin: 5 };

/**
 * The k-gram index is read only if the best candidate so far is poor. Its rarity and slip must add
 * up to these costs before common words, rare words and phrases are searched.
 */
const COMMON_GRAMS_COST = 18;
const RARE_GRAMS_COST = 23;
const PHRASE_GRAMS_COST = 32;

/** A word that is one edit away is seldom beaten by one that only k-grams find. */
const ONE_EDIT_GRAMS_COST = 22;

/** What a split is taken to cost beside the rarity of its words. */
const SPLIT_COST = 4;

/**
 * When only the best word is wanted, the search stops once that word leads by this many points. The
 * higher its own cost, the greater the lead that it needs.
 */
const SURE_AFTER_EDITS = { lead: -4, perCost: 0.4 };
const SURE_AFTER_SOUND = 1.5;

/** Sounding alike adds fewer points than this. */
const MAX_SOUND_POINTS = 1;

/** The candidates so far, each once, under the first strategy that found it. */
class Pool {
  readonly candidates: Candidate[] = [];
  /** The rarity and slip together of the likeliest word. */
  leastCost = Infinity;
  isOneEditAway = false;

  add(found: Candidate[]): void {
    for (const candidate of found) {
      const at = this.candidates.findIndex(({ key }) => key === candidate.key);
      if (at >= 0) {
        // Keep the later object, since the next round may set its `soundsAlike`.
        if (candidate.strategy === 'split' || this.candidates[at].strategy === 'listedSlip')
          continue;
        candidate.strategy = this.candidates[at].strategy;
        this.candidates[at] = candidate;
        continue;
      }
      this.candidates.push(candidate);
      const cost =
        candidate.rarity + candidate.slip + (candidate.strategy === 'split' ? SPLIT_COST : 0);
      if (cost >= this.leastCost) continue;
      this.leastCost = cost;
      this.isOneEditAway = candidate.edits <= 1;
    }
  }
}

/** What may have been meant by a key other than itself, in no order. */
export function findCandidates(
  index: SpellingIndex,
  lexicon: Lexicon,
  key: string,
  settings: SearchSettings,
): Candidate[] {
  if (!lexicon.goesByRules) return gather(index, lexicon, key, settings);
  const all = gather(index, lexicon, key, { offensive: settings.offensive });
  return withHunspellPriors(all, key, lexicon, settings.isLowerCase);
}

function gather(
  index: SpellingIndex,
  lexicon: Lexicon,
  key: string,
  { offensive, leadOf, isNearOnly }: SearchSettings,
): Candidate[] {
  // Folding can lengthen a term past any stored key.
  if (key.length > MAX_TERM_LENGTH) return [];
  const isKnown = lexicon.has(key);
  const stems = isKnown ? [] : regularStemsOf(lexicon, key);
  const forms = stems.length > 0 ? index.formsOf(stems.map(({ stem }) => stem)) : [];

  const search = new CandidateSearch(lexicon, key, hiddenFlags(offensive));
  const near = new NearWords(search, leadOf ? FOR_THE_BEST : FOR_SEVERAL);
  const pool = new Pool();
  pool.add(withSameLetters(search));
  const { rules } = lexicon.models;
  if (!isKnown && rules) pool.add(hunspellCandidates(search, rules));
  if (!isKnown) {
    pool.add(irregularForms(search, stems, forms));
    pool.add(withOtherAffixes(search));
    pool.add(splits(search));
  }
  pool.add(near.byEdits());
  const lead = leadOf?.(pool.candidates);
  if (
    lead &&
    lead.overUntraced > SURE_AFTER_EDITS.lead + SURE_AFTER_EDITS.perCost * pool.leastCost
  ) {
    if (lead.overNext < MAX_SOUND_POINTS) near.markSounds();
    return pool.candidates;
  }

  pool.add(near.bySoundAndLetters());
  if (isNearOnly) return pool.candidates;
  const { leastCost, isOneEditAway } = pool;
  const isPhrase = search.skeleton.length < key.length;
  if (!isPhrase && leastCost < (isOneEditAway ? ONE_EDIT_GRAMS_COST : COMMON_GRAMS_COST))
    return pool.candidates;
  if (leadOf && leadOf(pool.candidates).overUntraced > SURE_AFTER_SOUND) return pool.candidates;
  if (leastCost >= RARE_GRAMS_COST) pool.add(near.byNearSound());
  const phrases = isPhrase || leastCost >= PHRASE_GRAMS_COST;
  pool.add(near.byGrams({ common: true, rare: leastCost >= RARE_GRAMS_COST, phrases }));
  return pool.candidates;
}
