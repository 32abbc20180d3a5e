import { distinct, groupBy, sum } from '../../common/collections.js';
import type { Expansion, ExpansionGroup } from '../../expansion/expansion.js';
import { spellingOf } from './exact-spelling.js';
import type { RankingWeights } from './ranking-weights.js';
import { stopTermsOf } from './stop-words.js';
import type { Fts5Table } from './table.js';
import type { QueryTerm, TermForm } from './term-forms.js';

/** A last word that may be unfinished counts for this much where it begins a longer one. */
export const COMPLETION = 0.7;

/** For each group, the phrases that it lies in. A phrase comes before its words. */
function phrasesAround(groups: ExpansionGroup[]): Map<ExpansionGroup, ExpansionGroup[]> {
  let open: ExpansionGroup[] = [];
  return new Map(
    groups.map((group) => {
      const { start, end } = group;
      const around = open.filter(
        (phrase) =>
          phrase.start <= start && end <= phrase.end && end - start < phrase.end - phrase.start,
      );
      open = [...open.filter((phrase) => phrase.end > start), group];
      return [group, around];
    }),
  );
}

/** A word that is typed again weighs more, and is scored once. */
function withoutRepeats(terms: QueryTerm[]): QueryTerm[] {
  const alike = groupBy(terms, ({ role, forms, spellings }) =>
    JSON.stringify([role, forms, spellings]),
  );
  return [...alike.values()].map((same) => ({
    ...same[0],
    weight: sum(same, ({ weight }) => weight),
  }));
}

/** Turns the groups of an expanded query into terms of one table. */
export class QueryTermBuilder {
  readonly #table: Fts5Table;
  readonly #stopWords: ReadonlySet<string>;
  readonly #ranking: RankingWeights;

  constructor(table: Fts5Table, stopWords: ReadonlySet<string>, ranking: RankingWeights) {
    this.#table = table;
    this.#stopWords = stopWords;
    this.#ranking = ranking;
  }

  /** `unfinished` is a word that also matches as a prefix. */
  termsOf(all: ExpansionGroup[], unfinished?: ExpansionGroup): QueryTerm[] {
    const { terms, words } = this.#table;
    const tokens = terms.cut(
      all.flatMap(({ alternatives }) => alternatives.map(({ term }) => term)),
    );
    words.cut(all.map(({ alternatives }) => alternatives[0].term));
    const searchable = all.filter(({ alternatives }) =>
      alternatives.some(({ term }) => tokens.get(term)!.length > 0),
    );
    const keepsStopWords = searchable.every(({ stopWord, excluded }) => stopWord || excluded);
    const groups = searchable.filter(
      (group) =>
        !group.stopWord || keepsStopWords || group === unfinished || group.excluded || group.quoted,
    );
    const around = phrasesAround(searchable);
    const phrases = new Set([...around.values()].flat());
    const planned = groups.flatMap((group) => {
      if (phrases.has(group)) return [this.#bonus(group.alternatives[0].term, group.weight)];
      // `headphones` stands for both words of `head phones`, and so does a `wi-fi` that is one token.
      const shared = around
        .get(group)!
        .flatMap(({ alternatives }) =>
          this.#formsOf(alternatives).filter(({ overlaps }, place) => place > 0 || !overlaps),
        );
      if (group === unfinished) {
        const expression = this.#table.expressionFor(group.alternatives[0].term, true);
        shared.push({ expression, weight: COMPLETION, overlaps: true });
      }
      return this.#wordsOf(group, shared);
    });
    const typed = searchable.filter((group) => !phrases.has(group) && !group.excluded);
    const stops = stopTermsOf(typed, new Set(groups), this.#table);
    return withoutRepeats([...planned, ...this.#pairsOf(planned), ...stops]);
  }

  /** A phrase that only raises rows. */
  #bonus(text: string, weight = 1): QueryTerm {
    const forms = [{ expression: this.#table.expressionFor(text), weight: 1, overlaps: false }];
    return { forms, weight, spellings: [], role: 'bonus' };
  }

  #wordsOf(group: ExpansionGroup, shared: TermForm[]): QueryTerm[] {
    const { alternatives, weight = 1, excluded, quoted, prefix } = group;
    const [{ term: typed }] = alternatives;
    const overlapping = (form: TermForm): TermForm => ({ ...form, overlaps: true });
    const forms = [...this.#formsOf(alternatives, prefix), ...shared.map(overlapping)];
    const role = excluded ? 'excluded' : quoted ? 'required' : 'word';
    const parts = this.#table.words.tokensOf(typed);
    if (role !== 'word' || prefix || parts.length < 2) {
      const meant = alternatives.find(({ kind }) => kind === 'correction')?.term ?? typed;
      return [
        { forms, weight, role, spellings: prefix ? [] : distinct([typed, meant].map(spellingOf)) },
      ];
    }
    // The table cuts `12-gauge` in two, and a row may have either part. The `s` of `men's` is none.
    const isWord = (part: string): boolean =>
      !this.#stopWords.has(part) && !(part.length < 3 && typed.endsWith(`'${part}`));
    return (parts.some(isWord) ? parts.filter(isWord) : parts).map((part): QueryTerm => {
      const own = { expression: this.#table.expressionFor(part), weight: 1, overlaps: false };
      return { forms: [own, ...forms.slice(1).map(overlapping)], weight, role, spellings: [part] };
    });
  }

  /** Alternatives that the table cannot tell apart, such as those of one stem, count once. */
  #formsOf(alternatives: Expansion[], isPrefix = false): TermForm[] {
    const forms = new Map<string, TermForm>();
    for (const { term, score, kind } of alternatives) {
      const tokens = this.#table.terms.tokensOf(term);
      if (forms.has(tokens.join(' ')) || (tokens.length === 0 && kind !== 'exact')) continue;
      const trust = kind === 'synonym' || kind === 'derivation' ? this.#ranking[kind] : 1;
      forms.set(tokens.join(' '), {
        expression: this.#table.expressionFor(term, isPrefix && kind === 'exact'),
        weight: kind === 'exact' ? 1 : Math.min(0.99, score * trust),
        overlaps: tokens.length > 1 || isPrefix,
      });
    }
    return [...forms.values()];
  }

  #pairsOf(terms: QueryTerm[]): QueryTerm[] {
    if (!this.#table.schema.hasPositions) return [];
    const words = terms.filter(({ role, spellings }) => role === 'word' && spellings.length > 0);
    return words
      .slice(1)
      .map(({ spellings }, place) =>
        this.#bonus(`${words[place].spellings.at(-1)} ${spellings.at(-1)}`, this.#ranking.pair),
      );
  }
}
