import type { WordLocation } from '../../autocorrect/lexicon/lexicon.js';
import type { Segment } from '../../autocorrect/lexicon/segment.js';
import { wholeSignature } from '../../autocorrect/lexicon/signatures.js';
import type { KeyTest, PreparedAlternatives } from '../../overlay/vocabulary-index.js';
import type { Expansion } from '../expansion.js';
import { FOR_DOCUMENTS, FOR_QUERIES, type WeightedKind } from '../options.js';
import { entryIn, idsIn, WORDS_A_BLOCK, type Alternative, type Entry } from './blocks.js';

const KINDS: WeightedKind[] = ['inflection', 'synonym', 'derivation', 'variant'];
const SCORE_SCALE = 1e4;
const SPELLINGS = 4;

export function strongEnoughForDocuments(alternatives: Expansion[]): Expansion[] {
  const { weights, leastStrength } = FOR_DOCUMENTS;
  return alternatives.filter(
    ({ score, kind }) => score >= weights[kind as WeightedKind] * leastStrength,
  );
}

/**
 * The alternatives that were computed for the words of some segments. A word's id is its place in
 * those segments, one after another.
 */
export class PreparedTable {
  readonly size: number;
  readonly #segments: readonly Segment[];
  readonly #blockAt: (block: number) => Uint8Array | undefined;

  constructor(segments: readonly Segment[], blockAt: (block: number) => Uint8Array | undefined) {
    this.size = segments.reduce((words, { size }) => words + size, 0);
    this.#segments = segments;
    this.#blockAt = blockAt;
  }

  /** Undefined if nothing was prepared, or if any word that it rests on is superseded or hidden. */
  get(key: string, isHidden?: KeyTest): PreparedAlternatives | undefined {
    const own = this.idOf(key);
    const entry = own < 0 || isHidden?.(key) ? undefined : this.entryAt(own);
    const isStale = (id: number): boolean => {
      const word = this.wordAt(id);
      return (
        !word || word.segment.isSuperseded(word.id) || !!isHidden?.(word.segment.keys.at(word.id))
      );
    };
    if (!entry || idsIn(entry).some(isStale)) return undefined;
    const inQuery = entry.inQuery.map((each) => this.#unpack(each));
    const inDocument = entry.inDocument?.map((each) => this.#unpack(each));
    return { inQuery, inDocument: inDocument ?? strongEnoughForDocuments(inQuery) };
  }

  entryAt(id: number): Entry | undefined {
    const block = this.#blockAt(Math.floor(id / WORDS_A_BLOCK));
    return block && entryIn(block, id);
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

  /** Undefined unless the term is among the first spellings of a word here. */
  pack(key: string, { term, score, kind }: Expansion): Alternative | undefined {
    const id = this.idOf(key);
    const word = this.wordAt(id);
    const spelling = word ? word.segment.spellingsOf(word.id).indexOf(term) : -1;
    if (spelling < 0 || spelling >= SPELLINGS) return undefined;
    // Most alternatives have the full score of their kind, so the shortfall is the smaller number.
    const shortfall = Math.round((FOR_QUERIES.weights[kind as WeightedKind] - score) * SCORE_SCALE);
    return [
      id,
      (shortfall * SPELLINGS + spelling) * KINDS.length + KINDS.indexOf(kind as WeightedKind),
    ];
  }

  #unpack([id, description]: Alternative): Expansion {
    const word = this.wordAt(id)!;
    const kind = KINDS[description % KINDS.length];
    const rest = Math.floor(description / KINDS.length);
    const score =
      Math.round(FOR_QUERIES.weights[kind] * SCORE_SCALE) - Math.floor(rest / SPELLINGS);
    const spellings = word.segment.spellingsOf(word.id);
    return { term: spellings[rest % SPELLINGS] ?? spellings[0], score: score / SCORE_SCALE, kind };
  }
}
