import type { Database } from 'better-sqlite3';
import { BoundedCache, distinct } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';

const CACHED_CHARACTERS = 2_000_000;
const STEMMER = /^(porter|'porter')(\s+|$)/i;
const WITHOUT_OPTIONS = /^(unicode61|ascii)( remove_diacritics \d)?$/i;
const ASCII = /^[ -~]*$/;
const CUTS_WORDS = /^'?(unicode61|ascii)\b/i;

/** Cuts texts as a table does, by asking FTS5 itself, in a database of our own. */
export class Tokenizer {
  readonly #cut: (texts: string[]) => [number, number, string][];
  /** It cuts ASCII into runs of letters and digits, and need not be asked. */
  readonly #isPlain: boolean;
  readonly #known = new BoundedCache<string, string[]>(
    CACHED_CHARACTERS,
    (text) => text.length + 40,
  );

  /** `terms` gives what the index holds, and `words` the same before any stemming. */
  static async pairFor(option: string): Promise<{ terms: Tokenizer; words: Tokenizer }> {
    const unstemmed = option.replace(STEMMER, '') || 'unicode61';
    if (!CUTS_WORDS.test(unstemmed)) {
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        `The table's tokenizer is "${option}", and Fts5Search needs porter, unicode61 or ascii. Use toFts5 with any other.`,
      );
    }
    const { default: Sqlite } = await import('better-sqlite3');
    const terms = new Tokenizer(new Sqlite(':memory:'), option);
    const words = unstemmed === option ? terms : new Tokenizer(new Sqlite(':memory:'), unstemmed);
    return { terms, words };
  }

  private constructor(scratch: Database, option: string) {
    this.#isPlain = WITHOUT_OPTIONS.test(option);
    scratch.exec(`
      create virtual table texts using fts5(
        text, content = '', columnsize = 0, tokenize = '${option.replaceAll("'", "''")}');
      create virtual table tokens using fts5vocab(texts, instance)`);
    const [begin, rollback] = [scratch.prepare('begin'), scratch.prepare('rollback')];
    const insert = scratch.prepare('insert into texts (rowid, text) values (?, ?)');
    const select = scratch
      .prepare<[], string>('select json_group_array(json_array(doc, offset, term)) from tokens')
      .pluck();
    this.#cut = (texts) => {
      begin.run();
      try {
        texts.forEach((text, place) => insert.run(place, text));
        return JSON.parse(select.get()!) as [number, number, string][];
      } finally {
        rollback.run();
      }
    };
  }

  /** The tokens of each text. One call for many texts costs little more than a call for one. */
  cut(texts: string[]): Map<string, string[]> {
    const found = new Map(texts.map((text) => [text, this.#atHand(text)]));
    const missing = distinct(texts).filter((text) => !found.get(text));
    if (missing.length > 0) {
      const tokens = missing.map((): string[] => []);
      for (const [place, offset, term] of this.#cut(missing)) tokens[place][offset] = term;
      missing.forEach((text, place) => {
        found.set(text, tokens[place]);
        this.#known.set(text, tokens[place]);
      });
    }
    return found as Map<string, string[]>;
  }

  tokensOf(text: string): string[] {
    return this.#atHand(text) ?? this.cut([text]).get(text)!;
  }

  #atHand(text: string): string[] | undefined {
    if (this.#isPlain && ASCII.test(text)) return text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
    return this.#known.get(text);
  }
}
