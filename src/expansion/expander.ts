import { BoundedCache, chunksOf, distinct, roundScore } from '../common/collections.js';
import type { Corpus } from '../corpus/corpus.js';
import type { SenseIndex, Words } from '../repository/indexes.js';
import type { Scored } from '../repository/types.js';
import type { Analyzer } from '../text/analyzer.js';
import type { ThesaurusIndex } from '../thesaurus/thesaurus-index.js';
import { relativesOf, type Relative, type Sources } from './alternatives/relatives.js';
import { RulePlurals } from './alternatives/rule-plurals.js';
import type { Expansion } from './expansion.js';
import type { ExpansionSettings } from './options.js';

/** A word inside a phrase has forms but no synonyms: `hot dog` must not find `hot pup`. */
export interface Alternatives {
  alone: Expansion[];
  inPhrase: Expansion[];
}

const CACHED_TERMS = 150_000;
const CACHED_SETTINGS = 8;

/** Keys are looked up this many at a time, which bounds the rows in flight. */
const KEYS_AT_ONCE = 200;

/** A correction this sure gets the whole weight of its kind, and the next must be this close. */
const SURE_CORRECTION = 0.7;
const RIVAL_SHARE = 0.3;
const MOST_CORRECTIONS = 3;

/** A usual entry counts as one. */
const sizeOf = (key: string, { alone }: Alternatives): number =>
  Math.max(1, key.length / 64 + alone.length / 8);

const CODE = /^.$|\p{N}/u;

/** Expands keys in one state of a vocabulary, with one set of options, and remembers the results. */
export class Expander {
  static readonly #made = new WeakMap<ThesaurusIndex | Corpus, BoundedCache<string, Expander>>();

  /** Those that have cached anything since all were last cleared, and how much. */
  static readonly #filling = new Set<WeakRef<Expander>>();
  static #filled = 0;

  readonly #self = new WeakRef(this);
  readonly analyzer: Analyzer;
  readonly settings: ExpansionSettings;
  /** The documents that a search is for. */
  readonly corpus?: Corpus;
  readonly #dictionary: SenseIndex;
  readonly #thesaurus: ThesaurusIndex;
  readonly #sources: Sources;
  #known = new BoundedCache<string, Alternatives>(CACHED_TERMS, sizeOf);

  static over(
    dictionary: SenseIndex,
    thesaurus: ThesaurusIndex,
    analyzer: Analyzer,
    settings: ExpansionSettings,
    corpus?: Corpus,
  ): Expander {
    const owner = corpus ?? thesaurus;
    const made = Expander.#made.get(owner) ?? new BoundedCache<string, Expander>(CACHED_SETTINGS);
    Expander.#made.set(owner, made);
    const name = JSON.stringify(settings);
    let expander = made.get(name);
    if (!expander || expander.#dictionary !== dictionary || expander.#thesaurus !== thesaurus) {
      made.set(name, (expander = new Expander(dictionary, thesaurus, analyzer, settings, corpus)));
    }
    return expander;
  }

  private constructor(
    dictionary: SenseIndex,
    thesaurus: ThesaurusIndex,
    analyzer: Analyzer,
    settings: ExpansionSettings,
    corpus?: Corpus,
  ) {
    this.analyzer = analyzer;
    this.settings = settings;
    this.corpus = corpus;
    this.#dictionary = dictionary;
    this.#thesaurus = thesaurus;
    const plurals = thesaurus.isAllBuiltIn
      ? undefined
      : new RulePlurals(dictionary, thesaurus, analyzer);
    this.#sources = { dictionary, thesaurus, fold: analyzer.fold, plurals };
  }

  words(keys: readonly string[]): Promise<Words> {
    return this.#dictionary.words(keys);
  }

  /** A thesaurus from elsewhere has words and phrases that the dictionary lacks. */
  wordsOfBoth(keys: readonly string[]): Promise<Words[]> {
    return Promise.all(
      distinct([this.#dictionary, this.#thesaurus]).map((each) => each.words(keys)),
    );
  }

  /** Those of the keys that the user's own sources say something of. */
  async withOwnSenses(keys: string[]): Promise<Set<string>> {
    const memberships = keys.length > 0 ? await this.#thesaurus.membershipsOf(distinct(keys)) : [];
    return new Set(memberships.filter(({ builtIn }) => !builtIn).map(({ key }) => key));
  }

  /** The alternatives of each key, without the key itself. They are shared, and must be copied. */
  async alternativesOf(keys: Iterable<string>): Promise<Map<string, Alternatives>> {
    const found = new Map<string, Alternatives>();
    const missing = new Set<string>();
    for (const key of keys) {
      if (found.has(key)) continue;
      const known = this.#known.get(key);
      if (known) found.set(key, known);
      else missing.add(key);
    }
    for (const batch of chunksOf([...missing], KEYS_AT_ONCE)) {
      const results = await Promise.all(batch.map((key) => this.#find(key)));
      batch.forEach((key, index) => {
        found.set(key, results[index]);
        this.#remember(key, results[index]);
      });
    }
    return found;
  }

  /** The likely corrections of an unknown key, then what the best of them expands to. */
  async throughCorrections(
    key: string,
    suggestions: Scored[],
    inPhrase = false,
  ): Promise<Expansion[]> {
    const { fold } = this.analyzer;
    const { correction } = this.settings.weights;
    if (suggestions.length === 0 || correction === 0) return [];
    const corrections = suggestions
      .slice(0, MOST_CORRECTIONS)
      .filter(({ score }) => score >= suggestions[0].score * RIVAL_SHARE)
      .map(({ term, score }): Expansion => ({
        term,
        score: roundScore(
          correction * Math.min(1, score / Math.max(SURE_CORRECTION, suggestions[0].score)),
        ),
        kind: 'correction',
      }));
    const best = fold(corrections[0].term);
    const taken = new Set([key, ...corrections.map(({ term }) => fold(term))]);
    const ceiling = corrections[corrections.length - 1].score;
    const alternatives = (await this.alternativesOf([best])).get(best)![
      inPhrase ? 'inPhrase' : 'alone'
    ];
    return [
      ...corrections,
      ...alternatives
        .filter(({ term }) => !taken.has(fold(term)))
        .map((each) => ({ ...each, score: roundScore(each.score * ceiling) })),
    ];
  }

  /** Each set of options has a cache. Once they hold one's worth together, the others are cleared. */
  #remember(key: string, alternatives: Alternatives): void {
    this.#known.set(key, alternatives);
    Expander.#filling.add(this.#self);
    if ((Expander.#filled += sizeOf(key, alternatives)) < CACHED_TERMS) return;
    for (const each of Expander.#filling) {
      const other = each.deref();
      if (other && other !== this) other.#known = new BoundedCache(CACHED_TERMS, sizeOf);
    }
    Expander.#filling.clear();
    Expander.#filling.add(this.#self);
    Expander.#filled = 0;
  }

  async #find(key: string): Promise<Alternatives> {
    const { stopWords } = this.analyzer;
    const { weights, leastStrength, limit } = this.settings;
    const relatives =
      key === '' || stopWords.has(key) ? [] : await relativesOf(this.#sources, key, this.settings);
    // A user may well have a rule for `ps5`, but WordNet's `two` for `2` is no help.
    const isCode = CODE.test(key);
    // The everyday list vouches for `k8s`.
    const isListed = ({ kind, strength }: Relative): boolean =>
      kind === 'synonym' && strength === 1 && /\p{N}\p{L}/u.test(key);
    const isWanted = (relative: Relative): boolean =>
      relative.own ||
      ((!isCode || isListed(relative)) &&
        relative.strength >= leastStrength &&
        !stopWords.has(relative.key));

    const scoreOf = ({ kind, strength }: Relative): number => weights[kind] * strength;
    const best = new Map<string, Relative>();
    for (const relative of relatives) {
      if (relative.key === key || scoreOf(relative) === 0 || !isWanted(relative)) continue;
      const rival = best.get(relative.key);
      if (!rival || scoreOf(relative) > scoreOf(rival)) best.set(relative.key, relative);
    }
    const ranked = [...best.values()].sort((a, b) => scoreOf(b) - scoreOf(a));
    // Where there is no room for all, the terms that the user wrote are kept.
    const kept = new Set(
      distinct([
        ...ranked.filter(({ own, isForm, kind }) => own && (!isForm || kind === 'inflection')),
        ...ranked,
      ]).slice(0, limit - 1),
    );
    const alone = ranked
      .filter((relative) => kept.has(relative))
      .map((relative) => ({
        term: relative.term,
        score: roundScore(scoreOf(relative)),
        kind: relative.kind,
      }));
    return { alone, inPhrase: alone.filter(({ kind }) => kind !== 'synonym') };
  }
}
