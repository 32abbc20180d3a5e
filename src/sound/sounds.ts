import { checkFlag, checkLimit, checkOptions, checkTerm } from '../common/arguments.js';
import { compareText, roundScore } from '../common/collections.js';
import { Pacer } from '../common/pacer.js';
import { whenFetched } from '../common/steps.js';
import type { DictionaryIndex } from '../dictionary/dictionary-index.js';
import { pronunciationsOf } from '../dictionary/pronunciations.js';
import type { Access } from '../repository/access.js';
import { DEFAULT_LIMIT, lookUp } from '../repository/look-up.js';
import type { Scored } from '../repository/types.js';
import { homophone, nearRhyme, resemblance, rhyme, type Similarity } from './similarity.js';
import { countSyllables, ipaReader, isEnglish, type IpaReader, type Phones } from './phones.js';
import { soundOut } from './letter-to-sound.js';
import { parsePronunciation, spokenWords, type Pronunciation } from './spoken-words.js';

/** Options of the methods that find words by their sound. */
export interface SoundOptions {
  /** The most results to give. The default is 10. */
  limit?: number;
  /** Include swear words and slurs. */
  offensive?: boolean;
}

/** Options of `rhymesOf`. */
export interface RhymeOptions extends SoundOptions {
  /** Give near rhymes, such as `time` and `line`, in place of perfect ones. */
  near?: boolean;
}

interface SoundSearch {
  similarityTo: (said: Phones) => Similarity;
  /** The part of a score that depends on how common the word is. */
  familiarity: number;
  /** The discount for each word that matches only in a less usual pronunciation. */
  unusual: number;
  /** Takes the term for a spelling of a sound, which may be the word itself or no word at all. */
  isBySound?: boolean;
}

/** The figures were chosen by reading the answers for common words. */
const SEARCHES = {
  rhymes: { similarityTo: rhyme, familiarity: 0.9, unusual: 0.4 },
  nearRhymes: { similarityTo: nearRhyme, familiarity: 0.8, unusual: 0.4 },
  homophones: { similarityTo: homophone, familiarity: 0.9, unusual: 0.7 },
  soundsLike: { similarityTo: resemblance, familiarity: 0.5, unusual: 0.85, isBySound: true },
} satisfies Record<string, SoundSearch>;

const WORDS_A_STEP = 4096;

/** Finds words by their pronunciations. */
export class Sounds {
  readonly #access: Access<DictionaryIndex>;
  readonly #isEnglish: boolean;
  #reader?: IpaReader;

  constructor(access: Access<DictionaryIndex>) {
    this.#access = access;
    this.#isEnglish = isEnglish(access.analyzer.language);
  }

  get #read(): IpaReader {
    return (this.#reader ??= ipaReader(this.#isEnglish));
  }

  async rhymesOf(term: string, options?: RhymeOptions): Promise<Scored[]> {
    const near = checkFlag('near', checkOptions(options).near);
    return this.#find(term, near ? SEARCHES.nearRhymes : SEARCHES.rhymes, options);
  }

  homophonesOf(term: string, options?: SoundOptions): Promise<Scored[]> {
    return this.#find(term, SEARCHES.homophones, options);
  }

  soundsLike(term: string, options?: SoundOptions): Promise<Scored[]> {
    return this.#find(term, SEARCHES.soundsLike, options);
  }

  async syllablesOf(term: string): Promise<number | null> {
    const [usual] = await this.#access.read(
      lookUp(this.#access.analyzer, term, (index, key) => this.#pronunciationsOfKey(index, key)),
    );
    return usual ? Math.max(1, countSyllables(usual.phones)) : null;
  }

  /** A phrase without a pronunciation of its own is said word by word, and rhymes by its last. */
  #pronunciationsOfKey(index: DictionaryIndex, key: string): Pronunciation[] {
    const rows = pronunciationsOf(index, key);
    if (rows.length > 0)
      return rows.map((row, at) => parsePronunciation(row, at === 0, this.#read));
    const words = key.split(/[ -]+/).filter(Boolean);
    if (words.length < 2) return [];
    const parts = words.map((word) => this.#pronunciationsOfKey(index, word));
    if (parts.some((pronunciations) => pronunciations.length === 0)) return [];
    const ofLastWord = parts.pop()!;
    const opening = parts.map(([usual]) => usual.phones).join('');
    const shifted = (stress: number): number => (stress < 0 ? stress : opening.length + stress);
    return ofLastWord.map((last) => ({
      phones: opening + last.phones,
      mainStress: shifted(last.mainStress),
      lastStress: shifted(last.lastStress),
      isUsual: last.isUsual,
    }));
  }

  async #find(term: string, search: SoundSearch, options?: SoundOptions): Promise<Scored[]> {
    const given = checkOptions(options);
    const limit = checkLimit(given.limit, DEFAULT_LIMIT);
    const offensive = checkFlag('offensive', given.offensive);
    const { similarityTo, familiarity, unusual, isBySound } = search;
    const key = this.#access.analyzer.fold(checkTerm(term));
    return this.#access.readAsync(async (index) => {
      const pronunciations = await whenFetched(() => this.#pronunciationsOfKey(index, key));
      const { blocked } = index.words([]);
      const guess = pronunciations.length === 0 && isBySound && this.#isEnglish && soundOut(key);
      if (guess) pronunciations.push({ ...guess, isUsual: true });
      const ownWords = isBySound ? [] : [key, key.split(/[ -]/).at(-1)];
      const scores = new Map<string, number>();
      const pacer = new Pacer();
      let scanned = 0;
      for (const pronunciation of pronunciations) {
        const similarityOf = similarityTo(pronunciation);
        for (const word of await spokenWords(index.beneath ?? index, this.#read)) {
          if (++scanned % WORDS_A_STEP === 0) await pacer.pause();
          const similarity = similarityOf(word);
          if (similarity === 0 || (word.offensive && !offensive) || ownWords.includes(word.key))
            continue;
          if (blocked?.has(word.key)) continue;
          const score =
            similarity *
            (pronunciation.isUsual ? 1 : unusual) *
            (word.isUsual ? 1 : unusual) *
            (word.key === key ? 1 : 1 - familiarity * (1 - word.familiarity));
          if (score > (scores.get(word.term) ?? 0)) scores.set(word.term, score);
        }
      }
      return [...scores]
        .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))
        .slice(0, limit)
        .map(([term, score]) => ({ term, score: roundScore(score) }));
    });
  }
}
