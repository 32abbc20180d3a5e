import { sum } from '../../common/collections.js';
import type { AcceptedWord } from '../../hunspell/dictionary.js';
import type { WordRules } from '../../hunspell/word-rules.js';
import type { Word, Words } from '../../repository/indexes.js';
import { profileOf } from '../../text/languages/index.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { ErrorModel } from '../channel/error-model.js';
import type { LetterModel } from '../evidence/letter-model.js';
import type { UsageTable } from '../evidence/usage.js';
import type { IndexSettings } from './build-segments.js';
import { KeyFilter } from './key-filter.js';
import { ROOT } from './prefix-tree.js';
import { COST_SCALE, type Segment } from './segment.js';
import { collectIds } from './signature-table.js';
import { skeletonOf, wholeSignature } from './signatures.js';

/** What has been learnt about slips, and about the words that the vocabulary lacks. */
export interface SpellingModels {
  errors: ErrorModel;
  usage?: UsageTable;
  /** How real words are spelt, and how misspellings are. */
  wordLetters?: LetterModel;
  slipLetters?: LetterModel;
  /** What Hunspell dictionaries accept beyond the words that are indexed. */
  rules?: WordRules;
}

export interface WordLocation {
  segment: Segment;
  id: number;
}

export interface CommonWord extends WordLocation {
  length: number;
  rarity: number;
}

/** What a project's list says of a word. */
export type Ruling = 'right' | ForbiddenWord;

interface ForbiddenWord {
  instead: string[];
  /** The vocabulary has it, so it is no slip. */
  isWord: boolean;
}

/* Set by hand, so that a slip in a long compound is mended and a short name is not made into one. */
const AFFIX_RARITY = 0.5;
const JOINT_RARITY = 2;

/** The known words, in memory. A key is live in at most one segment. */
export class Lexicon implements Words {
  readonly segments: readonly Segment[];
  readonly language: string;
  readonly profile: LanguageProfile;
  readonly k: number;
  readonly models: SpellingModels;
  readonly blocked: ReadonlySet<string>;
  readonly rulings: ReadonlyMap<string, Ruling>;
  readonly #letterCosts = new Map<Segment, Float32Array>();
  #logTotal?: number;
  #keyFilter?: KeyFilter;

  constructor(
    segments: Segment[],
    { language, k }: IndexSettings,
    models: SpellingModels = { errors: ErrorModel.untrained },
    blocked: ReadonlySet<string> = new Set(),
    rulings: ReadonlyMap<string, Ruling> = new Map(),
  ) {
    this.segments = segments;
    this.language = language;
    this.profile = profileOf(language);
    this.k = k;
    this.models = models;
    this.blocked = blocked;
    this.rulings = rulings;
  }

  /**
   * A lexicon with these segments added, whose words replace any with the same key. Other words
   * keep their rarity.
   */
  overlaidWith(segments: Segment[], rulings = this.rulings): Lexicon {
    const keys = segments.flatMap(({ keys }) => keys.text.split('\n'));
    const forbidden = [...rulings].flatMap(([key, ruling]) => (ruling === 'right' ? [] : key));
    const blocked = new Set([...this.blocked].filter((key) => rulings.get(key) !== 'right'));
    const lexicon = new Lexicon(
      [
        ...segments.map((segment) => segment.without([...blocked, ...forbidden])),
        ...this.segments.map((segment) => segment.without([...keys, ...forbidden])),
      ],
      this,
      this.models,
      blocked,
      rulings,
    );
    lexicon.#logTotal = this.segments.length > 0 ? this.#logTotalFrequency : undefined;
    return lexicon;
  }

  has(key: string): boolean {
    const signature = wholeSignature(key);
    for (const segment of this.segments) {
      if (segment.find(key, signature) >= 0) return true;
    }
    return this.#byRule(key) !== undefined;
  }

  /** Whether it relies on Hunspell dictionaries, and has no trained error model. */
  get goesByRules(): boolean {
    return this.models.rules !== undefined && this.models.errors === ErrorModel.untrained;
  }

  /** Neither a block nor a project's list hides it. */
  allows(key: string): boolean {
    return !this.blocked.has(key) && (this.rulings.get(key) ?? 'right') === 'right';
  }

  /** As rare as its rarest stem, and rarer for each affix and each further stem. */
  rarityByRule({ stems, affixes }: AcceptedWord): number {
    const rarities = stems.map((stem) => {
      const place = this.find(stem);
      return place ? this.rarityAt(place.segment, place.id) : this.#usualRarity;
    });
    return Math.max(...rarities) + AFFIX_RARITY * affixes + JOINT_RARITY * (stems.length - 1);
  }

  #byRule(key: string): AcceptedWord | undefined {
    const { rules } = this.models;
    return rules && key !== '' && this.allows(key) ? rules.lookUp(key) : undefined;
  }

  get #usualRarity(): number {
    return Math.log(1 + sum(this.segments, (segment) => segment.size));
  }

  /** Finds an indexed word. Unlike `has`, it does not ask the Hunspell dictionaries. */
  find(key: string): WordLocation | undefined {
    const signature = wholeSignature(key);
    for (const segment of this.segments) {
      const id = segment.find(key, signature);
      if (id >= 0) return { segment, id };
    }
    return undefined;
  }

  get(key: string): Word | undefined {
    const place = this.find(key);
    if (place) return place.segment.wordAt(place.id, key);
    const word = this.#byRule(key);
    if (!word) return undefined;
    const frequency = Math.exp(this.#logTotalFrequency - this.rarityByRule(word));
    return { spellings: [word.spelling], frequency, offensive: word.isHidden };
  }

  /** The common words that a text has from `start` on, shortest first in each segment. */
  commonWordsAt(text: string, start: number): CommonWord[] {
    const words: CommonWord[] = [];
    for (const segment of this.segments) {
      if (segment.tier !== 'common') continue;
      const { tree, keys } = segment;
      for (let node = ROOT, length = 1; start + length <= text.length; length++) {
        node = tree.child(node, length - 1, text.charCodeAt(start + length - 1));
        if (node < 0) break;
        const id = tree.startOf(node);
        if (keys.lengthOf(id) === length)
          words.push({ segment, id, length, rarity: this.rarityAt(segment, id) });
      }
    }
    return words;
  }

  hasKeyStartingWith(prefix: string): boolean {
    return this.segments.some(({ keys }) =>
      keys.text.startsWith(prefix, keys.starts[keys.lowerBound(prefix)]),
    );
  }

  get keyFilter(): KeyFilter {
    return (this.#keyFilter ??= new KeyFilter(this.segments));
  }

  /** False only if no other key is this one but for accents, hyphens and spaces. */
  mayHaveLookalike(key: string): boolean {
    const signature = wholeSignature(key);
    const skeleton = skeletonOf(key);
    return (
      this.models.rules !== undefined ||
      this.segments.some(({ signatures, keys }) => {
        const ids: number[] = [];
        collectIds(signatures, signature, ids);
        return ids.some((id) => !keys.equals(id, key) && skeletonOf(keys.at(id)) === skeleton);
      })
    );
  }

  /** The negative log of a word's share of all the words here, however they were counted. */
  rarityAt(segment: Segment, id: number): number {
    return this.rarityOfCost(segment.costs[id]);
  }

  rarityOf({ frequency, localFrequency = frequency }: Word): number {
    return this.#logTotalFrequency - Math.log(localFrequency);
  }

  rarityOfCost(cost: number): number {
    return cost / COST_SCALE + this.#logTotalFrequency;
  }

  /** The mean cost of a word's letters. It is remembered, as each letter is a miss of the CPU's cache. */
  letterCostAt(segment: Segment, id: number, key: string): number {
    const model = this.models.wordLetters;
    if (!model) return 0;
    let costs = this.#letterCosts.get(segment);
    if (!costs) this.#letterCosts.set(segment, (costs = new Float32Array(segment.size)));
    costs[id] ||= model.costOf(key) / (key.length + 1);
    return costs[id];
  }

  get #logTotalFrequency(): number {
    return (this.#logTotal ??= Math.log(sum(this.segments, (segment) => segment.totalFrequency)));
  }
}
