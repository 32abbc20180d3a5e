import type { PartOfSpeech } from '../../repository/types.js';
import type { Omissions } from '../shared/omissions.js';
import { sameLanguage } from '../shared/same-language.js';
import { PART_OF_SPEECH_OF, SYMBOL_OF } from './names.js';
import { compact, type Element } from './xml.js';

export interface LmfLink {
  symbol: string;
  /** The id of a sense or a synset. */
  target: string;
  line: number;
}

/** One lemma in one synset. */
export interface Sense {
  id: string;
  entryId: string;
  lemma: LmfLemma;
  rank: number;
  count: number;
  links: LmfLink[];
}

export interface LmfLemma {
  term: string;
  partOfSpeech?: PartOfSpeech;
}

/** A synset, as far as the file has told of it. */
export interface Concept {
  senses: Sense[];
  links: LmfLink[];
  definitions: string[];
  examples: string[];
  /** The ids of senses or entries, in the order that the synset gives them. */
  order?: string;
  isDeclared: boolean;
  /** The language has no word for it. */
  isGap?: boolean;
  line: number;
}

export function childrenOf(element: Element, name: string): Element[] {
  return element.children.filter((child) => child.name === name);
}

/** What older wordnets write in place of the word that a language lacks. */
const GAP = /^(?:PSEUDO)?GAP!$/;

const isUnlexicalized = ({ attributes }: Element): boolean =>
  /^\s*(?:false|0)\s*$/i.test(attributes.lexicalized ?? '');

/** Gathers senses into their synsets, which a file lists apart and in any order. */
export class Network {
  readonly concepts = new Map<string, Concept>();
  readonly #gaps = new Set<LmfLemma>();
  readonly #language: string;
  readonly #omissions: Omissions;

  constructor(language: string, omissions: Omissions) {
    this.#language = language;
    this.#omissions = omissions;
  }

  /** Whether an entry has a sense that is no gap, or none at all. It holds after `dropGaps`. */
  isWord(lemma: LmfLemma): boolean {
    return !this.#gaps.has(lemma);
  }

  /** Takes the senses off the synsets that turned out to be gaps. Call it at the end of the file. */
  dropGaps(): void {
    for (const concept of this.concepts.values()) {
      if (!concept.isGap) continue;
      for (const { lemma } of concept.senses.splice(0)) this.#noteGap(lemma, concept.line);
    }
    for (const { senses } of this.concepts.values())
      for (const { lemma } of senses) this.#gaps.delete(lemma);
  }

  addSenses(entry: Element, lemma: LmfLemma): void {
    if (GAP.test(lemma.term)) return this.#noteGap(lemma, entry.line);
    const entryId = compact(entry.attributes.id ?? '');
    for (const [index, element] of childrenOf(entry, 'Sense').entries()) {
      const { id = '', synset, n } = element.attributes;
      if (!synset) {
        this.#omissions.note('Skipped senses that name no synset', lemma.term, element.line);
        continue;
      }
      if (isUnlexicalized(element)) {
        this.#noteGap(lemma, element.line);
        continue;
      }
      const counts = childrenOf(element, 'Count').map(({ text }) => Number(text));
      const count = counts.reduce((total, each) => total + this.#count(each, element), 0);
      const concept = this.#concept(synset, element.line);
      const rank = Number(n) || index + 1;
      concept.senses.push({
        id: compact(id),
        entryId,
        lemma,
        rank,
        count,
        links: linksOf(element),
      });
      this.#addExamples(concept, element);
    }
  }

  addSynset(element: Element): void {
    const { id = '', members } = element.attributes;
    const concept = this.#concept(id, element.line);
    if (element.name === 'Synset') {
      Object.assign(concept, { isDeclared: true, line: element.line, order: compact(members) });
      concept.isGap = isUnlexicalized(element);
    }
    const all = childrenOf(element, 'Definition');
    // The interlingual index is defined in English.
    if (all.length === 0 && sameLanguage('en', this.#language))
      all.push(...childrenOf(element, 'ILIDefinition'));
    const own = all.filter(({ attributes: { language = this.#language } }) =>
      sameLanguage(language, this.#language),
    );
    for (const { text } of own.length > 0 ? own : all.slice(0, 1)) {
      if (text.trim()) concept.definitions.push(compact(text.trim()));
    }
    for (const link of linksOf(element)) concept.links.push(link);
    this.#addExamples(concept, element);
  }

  #noteGap(lemma: LmfLemma, line: number): void {
    this.#gaps.add(lemma);
    this.#omissions.note('Skipped lexical gaps, which are not words', lemma.term, line);
  }

  #count(count: number, { attributes, line }: Element): number {
    if (Number.isSafeInteger(count) && count >= 0) return count;
    this.#omissions.note('Skipped counts that are not whole numbers', attributes.id ?? '', line);
    return 0;
  }

  #addExamples(concept: Concept, element: Element): void {
    for (const { text, line } of childrenOf(element, 'Example')) {
      const example = text.trim().replace(/^"([^"]*)"$/, '$1');
      if (this.#omissions.keepsText(example, line)) concept.examples.push(compact(example));
    }
  }

  #concept(id: string, line: number): Concept {
    let concept = this.concepts.get(id);
    if (!concept) {
      concept = { senses: [], links: [], definitions: [], examples: [], isDeclared: false, line };
      this.concepts.set(compact(id), concept);
    }
    return concept;
  }
}

function linksOf({ children }: Element): LmfLink[] {
  return children.flatMap(({ attributes: { relType, target = '' }, line }) => {
    const symbol = SYMBOL_OF.get(relType);
    return symbol ? { symbol, target: compact(target), line } : [];
  });
}

export function lemmaOf({ attributes }: Element): LmfLemma {
  const term = compact(attributes.writtenForm ?? '');
  return { term, partOfSpeech: PART_OF_SPEECH_OF.get(attributes.partOfSpeech) };
}
