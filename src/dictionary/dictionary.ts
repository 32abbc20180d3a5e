import { checkFlag, checkLimit, checkOptions, checkString } from '../common/arguments.js';
import { MAX_QUERY_LENGTH } from '../common/limits.js';
import type { Access, Job } from '../repository/access.js';
import { checkPartOfSpeech, DEFAULT_LIMIT, lookUp } from '../repository/look-up.js';
import type { PartOfSpeech, Scored } from '../repository/types.js';
import type { Analyzer } from '../text/analyzer.js';
import { definitionsOf, type Definition } from './definitions.js';
import type { DictionaryIndex } from './dictionary-index.js';
import { inflectionsOf, lemmasOf, variantsOf } from './morphology.js';
import { entryKeyOf, inAnySpelling } from './other-spellings.js';
import { pronunciationsOf, type LabelledPronunciation } from './pronunciations.js';

/** What the dictionary knows of a word. */
export interface DictionaryEntry {
  /** The word as it is properly written: `London` when you asked for `london`. */
  term: string;
  /** Estimated uses in a million words of running text. */
  frequency: number;
  /** Whether the word is a swear word or a slur. */
  offensive: boolean;
  /** Its base forms, likeliest first. */
  lemmas: string[];
  /** Its inflected forms, such as plurals and past tenses. */
  inflections: string[];
  /** Other spellings: `colour` for `color`. */
  variants: string[];
  /** Its pronunciations in IPA, starting with that of its first sense. */
  pronunciations: string[];
  /** The same pronunciations, each with the parts of speech that it is used for. */
  labelledPronunciations: LabelledPronunciation[];
  /** Its senses, commonest first. */
  definitions: Definition[];
}

/** Options of `definitionsOf`. */
export interface DefinitionOptions {
  /** Give only the senses with this part of speech. */
  partOfSpeech?: PartOfSpeech;
  /** The most senses to give. The default is all of them. */
  limit?: number;
  /** Include swear words and slurs among each sense's synonyms. */
  offensive?: boolean;
}

/** Options of `pronunciationsOf`. */
export interface PronunciationOptions {
  /** Give only the pronunciations that are used for this part of speech. */
  partOfSpeech?: PartOfSpeech;
}

/** Options of `wordsMeaning`. */
export interface MeaningOptions {
  /** Give only words with this part of speech. */
  partOfSpeech?: PartOfSpeech;
  /** The most results to give. The default is 10. */
  limit?: number;
  /** Include swear words and slurs. */
  offensive?: boolean;
}

export function entryOf(
  index: DictionaryIndex,
  key: string,
  typed: string,
): DictionaryEntry | null {
  const shared = entryKeyOf(index, key);
  const words = index.words([key, shared]);
  const own = words.has(key) ? key : shared;
  const word = words.get(own);
  if (!word) return null;
  const labelledPronunciations = inAnySpelling(index, key, (each) => pronunciationsOf(index, each));
  return {
    term: word.spellings[0],
    frequency: Number((word.frequency * 1e6).toPrecision(2)),
    offensive: word.offensive,
    lemmas: lemmasOf(index, own),
    inflections: inflectionsOf(index, own),
    variants: variantsOf(index, own),
    pronunciations: labelledPronunciations.map((each) => each.pronunciation),
    labelledPronunciations,
    definitions: definitionsOf(index, shared, undefined, false, typed),
  };
}

export function isWord(index: DictionaryIndex, key: string): boolean {
  return index.words([key]).has(key);
}

export function definitionsJob(
  analyzer: Analyzer,
  term: string,
  options?: DefinitionOptions,
): Job<DictionaryIndex, Definition[]> {
  const given = checkOptions(options);
  const partOfSpeech = checkPartOfSpeech(given.partOfSpeech);
  const limit = checkLimit(given.limit, Infinity);
  const offensive = checkFlag('offensive', given.offensive);
  return lookUp(analyzer, term, (index, key) =>
    inAnySpelling(index, key, (each) =>
      definitionsOf(index, each, partOfSpeech, offensive, term),
    ).slice(0, limit),
  );
}

/** The dictionary part of a `DictoSaurus`, which has the same methods. */
export class Dictionary {
  /** @internal */
  readonly access: Access<DictionaryIndex>;

  /** @internal */
  constructor(access: Access<DictionaryIndex>) {
    this.access = access;
  }

  /** Says whether a term is a known word or phrase, with or without a definition. */
  async isWord(term: string): Promise<boolean> {
    return this.#lookUp(term, isWord);
  }

  /** Gives what the dictionary knows of a word, or null if the word is unknown. */
  async getEntry(term: string): Promise<DictionaryEntry | null> {
    return this.#lookUp(term, (index, key) => entryOf(index, key, term));
  }

  /** Gives the senses of a term and of its base forms, commonest first. */
  async definitionsOf(term: string, options?: DefinitionOptions): Promise<Definition[]> {
    return this.access.read(definitionsJob(this.access.analyzer, term, options));
  }

  /** Gives the words that a description may stand for, likeliest first. */
  async wordsMeaning(description: string, options?: MeaningOptions): Promise<Scored[]> {
    const key = this.access.analyzer.fold(
      checkString('description', description, MAX_QUERY_LENGTH),
    );
    const given = checkOptions(options);
    const limit = checkLimit(given.limit, DEFAULT_LIMIT);
    const partOfSpeech = checkPartOfSpeech(given.partOfSpeech);
    const offensive = checkFlag('offensive', given.offensive);
    return this.access.readAsync(async (index) => {
      const { wordsMeaning } = await import('../meaning/words-meaning.js');
      const meanings = await index.meanings();
      return meanings ? wordsMeaning(index, meanings, key, limit, { partOfSpeech, offensive }) : [];
    });
  }

  /** Gives the base forms of a term, likeliest first. */
  async lemmasOf(term: string): Promise<string[]> {
    return this.#lookUp(term, lemmasOf);
  }

  /** Gives the inflected forms of a term, or of its base form if it is inflected itself. */
  async inflectionsOf(term: string): Promise<string[]> {
    return this.#lookUp(term, inflectionsOf);
  }

  /** Gives the pronunciations of a term in IPA, starting with that of its first sense. */
  async pronunciationsOf(term: string, options?: PronunciationOptions): Promise<string[]> {
    const partOfSpeech = checkPartOfSpeech(options?.partOfSpeech);
    return this.#lookUp(term, (index, key) =>
      pronunciationsOf(index, key, partOfSpeech).map((each) => each.pronunciation),
    );
  }

  #lookUp<Result>(
    term: string,
    find: (index: DictionaryIndex, key: string) => Result,
  ): Promise<Result> {
    return this.access.read(lookUp(this.access.analyzer, term, find));
  }
}
