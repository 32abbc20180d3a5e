import { BoundedCache } from '../../common/collections.js';
import { MAX_TERM_LENGTH } from '../../common/limits.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Expansion } from '../../expansion/expansion.js';
import { checkDictoSaurus } from '../check-dictosaurus.js';
import { clausesOf, operatorOf, type Clause, type QueryOptions } from '../query/clauses.js';
import { matchExpression, wordsOf } from './match-expression.js';

/** The columns to insert for one document. */
export interface Fts5Row {
  /** The document as it was given. */
  text: string;
  /** The base forms of its words, and the alternatives that count as much as they do. */
  strong: string;
  /** The alternatives that count for half. */
  medium: string;
  /** The alternatives that count for a quarter. */
  weak: string;
}

type AddedColumn = Exclude<keyof Fts5Row, 'text'>;

/** A private-use character, which FTS5 keeps inside a token: a phrase cannot match by its parts. */
const JOINER = '\ue000';

/** The text and the user's own columns: in ours, neighbouring words are no phrase. */
const WRITTEN_COLUMNS = '-{strong medium weak}:';

/**
 * FTS5 has no boosts, but counts a term as often as it is named. Every term is named twice, so that
 * `couches` can be named once beside `couch` and weigh no more than another word. Named three times
 * as often as its correction, a word outranks it unless its IDF is a third of that one's.
 */
const TIMES = { usual: 2, corrected: 6 };

const CACHED_TOKENS = 200_000;

/** The column whose weight is nearest to a score, by ratio. */
function columnFor(score: number): AddedColumn {
  return score >= 0.7 ? 'strong' : score >= 0.35 ? 'medium' : 'weak';
}

function asToken(term: string): string {
  return wordsOf(term).join(JOINER).toLowerCase();
}

function exactly(term: string): Expansion {
  return { term, score: 1, kind: 'exact' };
}

/** The words of a phrase, or the parts into which FTS5 cuts a term such as `x-15`. */
function wordsIn({ alternatives, words }: Clause): Clause[] {
  if (words.length > 0) return words;
  const parts = wordsOf(alternatives[0].term);
  return parts.length > 1
    ? parts.map((part) => ({ alternatives: [exactly(part)], words: [] }))
    : [];
}

/** The best correction of a typo, `dog` for `dog's`, or else what was typed. */
function meantBy(alternatives: Expansion[]): Expansion {
  const [typed] = alternatives;
  const isBare = ({ term }: Expansion): boolean =>
    typed.term.replace('’', "'").startsWith(`${term}'`);
  return alternatives.find((each) => each.kind === 'correction' || isBare(each)) ?? typed;
}

/**
 * Rows and queries for an FTS5 table that ranks a word and its alternatives as one term.
 *
 * `bm25()` adds up a token's weighted counts in all columns, under one document frequency. So a
 * row holds the base forms of its words' alternatives, and a query asks for one base form a word.
 */
export class Fts5Index {
  /**
   * The columns to name in `create virtual table … using fts5(…)`. Columns of your own go after
   * these.
   */
  static readonly columns = 'text, strong, medium, weak';
  /** The column weights to pass to `bm25(table, …)`. */
  static readonly weights = '1, 1, 0.5, 0.25';

  readonly #ds: DictoSaurus;
  readonly #baseTokens = new BoundedCache<string, string>(CACHED_TOKENS);
  readonly #oneWayTokens = new BoundedCache<string, string[]>(CACHED_TOKENS);

  /** Takes the vocabulary that documents and queries are expanded with. */
  constructor(ds: DictoSaurus) {
    this.#ds = checkDictoSaurus(ds);
  }

  /**
   * Gives the row to insert for a document.
   *
   * @example
   * console.log(await new Fts5Index(ds).row('two sofas'));
   * // → { text: 'two sofas', strong: 'sofa', medium: 'ii couch settee', weak: '' }
   */
  async row(text: string): Promise<Fts5Row> {
    const added: Record<AddedColumn, string[]> = { strong: [], medium: [], weak: [] };
    for (const clause of clausesOf(await this.#ds.expandDocument(text))) {
      for (const { alternatives } of [clause, ...wordsIn(clause)]) {
        // The text column counts the word as written, and nothing may count twice.
        const words = wordsOf(alternatives[0].term.toLowerCase());
        const seen = new Set(['', ...words, ...(await this.#oneWaySynonyms(alternatives))]);
        for (const { term, score, kind } of alternatives) {
          const token = this.#baseTokens.get(term) ?? (await this.#baseToken(term));
          // The words of a phrase count in full, so having it whole is only a bonus.
          const isBonus = words.length > 1 && token.includes(JOINER) && kind !== 'synonym';
          if (!seen.has(token)) added[isBonus ? 'weak' : columnFor(score)].push(token);
          seen.add(token);
        }
      }
    }
    return {
      text,
      strong: added.strong.join(' '),
      medium: added.medium.join(' '),
      weak: added.weak.join(' '),
    };
  }

  /**
   * Gives a MATCH expression for what a user typed, with its typos corrected.
   *
   * @example
   * console.log(await new Fts5Index(ds).match('sofas')); // → ("sofa" OR "sofas")
   */
  async match(query: string, options?: QueryOptions): Promise<string> {
    const operator = operatorOf(options);
    const clauses = clausesOf(await this.#ds.expandQuery(query));
    return matchExpression(await this.#asTokens(clauses), operator, {
      phraseFilter: WRITTEN_COLUMNS,
    });
  }

  async #asTokens(clauses: Clause[]): Promise<Clause[]> {
    const converted: Clause[] = [];
    for (const { alternatives, words } of clauses) {
      const [typed] = alternatives;
      // Rows hold no base forms of stop words, which come without alternatives.
      const base =
        alternatives.length > 1 ? await this.#baseToken(typed.term) : asToken(typed.term);
      const times = new Map([[base, TIMES.usual]]);
      const meant = meantBy(alternatives);
      if (meant !== typed) times.set(await this.#baseToken(meant.term), TIMES.usual);
      // Only the word as it is written is in the user's own columns, and can be highlighted.
      const isOneWord = wordsOf(typed.term).length === 1;
      const written = isOneWord ? asToken(typed.term) : typed.term;
      if (meant.kind === 'correction') times.set(written, TIMES.corrected);
      else if (written !== base && (isOneWord || meant !== typed))
        times.set(base, 1).set(written, 1);
      // The target of a rule may be no known phrase, and then no row holds it as one token.
      for (const token of await this.#oneWaySynonyms(alternatives))
        for (const form of [token, token.replaceAll(JOINER, ' ')])
          if (!times.has(form)) times.set(form, TIMES.usual);
      converted.push({
        alternatives: [...times].flatMap(([token, count]) =>
          Array<Expansion>(count).fill(exactly(token)),
        ),
        words: await this.#asTokens(wordsIn({ alternatives: [meant], words })),
      });
    }
    return converted;
  }

  /** A user's `laptop => macbook` belongs in the query: in a row it would work backwards. */
  async #oneWaySynonyms(alternatives: Expansion[]): Promise<string[]> {
    if (!alternatives.some(({ kind }) => kind === 'synonym')) return [];
    const { term } = meantBy(alternatives);
    let tokens = this.#oneWayTokens.get(term);
    if (tokens === undefined) {
      tokens = [];
      for (const [token, synonym] of await this.#ownSynonyms(term)) {
        const back = await this.#ownSynonyms(synonym);
        if (!back.has(await this.#baseToken(term))) tokens.push(token);
      }
      this.#oneWayTokens.set(term, tokens);
    }
    return tokens;
  }

  /** For each base token, the best of the user's own synonyms that has it. */
  async #ownSynonyms(term: string): Promise<Map<string, string>> {
    const own = new Map<string, string>();
    if (term.length > MAX_TERM_LENGTH) return own;
    for (const each of (await this.#ds.expandTerm(term, { synonyms: 0 })).reverse())
      if (each.kind === 'synonym') own.set(await this.#baseToken(each.term), each.term);
    return own;
  }

  async #baseToken(term: string): Promise<string> {
    let token = this.#baseTokens.get(term);
    if (token === undefined) {
      const lemmas = term.length > MAX_TERM_LENGTH ? [] : await this.#ds.lemmasOf(term);
      token = asToken(lemmas[0] ?? term);
      this.#baseTokens.set(term, token);
    }
    return token;
  }
}
