import type { WordLocation } from '../../autocorrect/lexicon/lexicon.js';
import type { Segment } from '../../autocorrect/lexicon/segment.js';
import { wholeSignature } from '../../autocorrect/lexicon/signatures.js';
import { sum } from '../../common/collections.js';
import type { PreparedList } from '../../overlay/vocabulary-index.js';
import type { ListedAlternative } from '../expansion.js';
import { FOR_DOCUMENTS, FOR_QUERIES, type WeightedKind } from '../options.js';
import { idsIn, WORDS_A_BLOCK, type Alternative, type Block, type Entry } from './blocks.js';

const KINDS: WeightedKind[] = ['inflection', 'synonym', 'derivation', 'variant'];
const SCORE_SCALE = 1e4;
const SPELLINGS = 4;

/** Most alternatives have the full score of their kind, so what they fall short by is stored. */
const FULL_SCORES = KINDS.map((kind) => Math.round(FOR_QUERIES.weights[kind] * SCORE_SCALE));

export function isStrongEnoughForDocuments({ score, kind }: ListedAlternative): boolean {
  return score >= FOR_DOCUMENTS.weights[kind as WeightedKind] * FOR_DOCUMENTS.leastStrength;
}

/**
 * The alternatives that were computed for the words of some segments. A word's id is its place in
 * those segments, one after another.
 */
export class PreparedTable {
  readonly size: number;
  readonly #segments: readonly Segment[];
  readonly #blockAt: (block: number) => Block | undefined;

  constructor(segments: readonly Segment[], blockAt: (block: number) => Block | undefined) {
    this.size = sum(segments, ({ size }) => size);
    this.#segments = segments;
    this.#blockAt = blockAt;
  }

  get(key: string, list: PreparedList): ListedAlternative[] | undefined {
    const entry = this.currentEntryAt(this.idOf(key));
    if (!entry) return undefined;
    const alternatives: ListedAlternative[] = [];
    for (const packed of entry[list] ?? entry.inQuery) {
      const alternative = this.#unpack(packed);
      if (!alternative) return undefined;
      if (entry[list] || isStrongEnoughForDocuments(alternative)) alternatives.push(alternative);
    }
    return alternatives;
  }

  hasEntryFor(key: string): boolean {
    return this.#entryAt(this.idOf(key)) !== undefined;
  }

  /** Undefined if nothing was prepared, or if any word that it rests on is superseded. */
  currentEntryAt(own: number): Entry | undefined {
    const entry = this.#entryAt(own);
    if (!entry || !this.#segments.some(({ isEdited }) => isEdited)) return entry;
    const isStale = (id: number): boolean => {
      const word = this.wordAt(id);
      return !word || word.segment.isSuperseded(word.id);
    };
    return isStale(own) || idsIn(entry).some(isStale) ? undefined : entry;
  }

  /** -1 for a key that is superseded, or not there. */
  idOf(key: string): number {
    const signature = wholeSignature(key);
    let first = 0;
    for (const segment of this.#segments) {
      const id = segment.find(key, signature);
      if (id >= 0) return first + id;
      first += segment.size;
    }
    return -1;
  }

  wordAt(id: number): WordLocation | undefined {
    for (const segment of this.#segments) {
      if (id >= 0 && id < segment.size) return { segment, id };
      id -= segment.size;
    }
    return undefined;
  }

  /** The id is -1 unless the term is among the first spellings of a word here. */
  pack({ key, term, score, kind }: ListedAlternative): Alternative {
    const id = this.idOf(key);
    const word = this.wordAt(id);
    const spelling = word ? word.segment.spellingsOf(word.id).indexOf(term) : -1;
    if (spelling < 0 || spelling >= SPELLINGS) return [-1, 0];
    const place = KINDS.indexOf(kind as WeightedKind);
    const shortfall = FULL_SCORES[place] - Math.round(score * SCORE_SCALE);
    return [id, (shortfall * SPELLINGS + spelling) * KINDS.length + place];
  }

  #entryAt(id: number): Entry | undefined {
    return id < 0 ? undefined : this.#blockAt(Math.floor(id / WORDS_A_BLOCK))?.entryOf(id);
  }

  #unpack(packed: Alternative): ListedAlternative | undefined {
    const word = this.wordAt(packed[0]);
    if (!word) return undefined;
    const place = packed[1] % KINDS.length;
    const rest = Math.floor(packed[1] / KINDS.length);
    const key = word.segment.keys.at(word.id);
    return {
      key,
      term: word.segment.spellingsOf(word.id, key)[rest % SPELLINGS] ?? key,
      score: (FULL_SCORES[place] - Math.floor(rest / SPELLINGS)) / SCORE_SCALE,
      kind: KINDS[place],
      isOwn: false,
      isWritten: false,
    };
  }
}
