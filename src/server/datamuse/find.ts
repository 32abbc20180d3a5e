import { matchesPattern } from '../../autocorrect/completion/wildcards.js';
import { invalidArgument } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { Pacer } from '../../common/pacer.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Scored } from '../../repository/types.js';
import type { Fold } from '../../text/fold.js';
import { meaningLike } from './meaning.js';

type Find = (ds: DictoSaurus, term: string) => Promise<Scored[]>;

const ALL = { limit: Infinity };

/** The constraints that give a list of words. The first one given ranks the results. */
export const LISTS = {
  ml: meaningLike,
  rel_syn: (ds, term) => ds.synonymsOf(term, ALL),
  rel_ant: (ds, term) => ds.antonymsOf(term, ALL),
  rel_spc: (ds, term) => ds.relatedTo(term, 'broader', ALL),
  rel_gen: (ds, term) => ds.relatedTo(term, 'narrower', ALL),
  rel_com: (ds, term) => ds.relatedTo(term, 'part', ALL),
  rel_par: (ds, term) => ds.relatedTo(term, 'whole', ALL),
  rel_trg: (ds, term) => ds.collocatesOf(term, ALL),
  rel_jja: (ds, term) => ds.collocatesOf(term, { ...ALL, side: 'after', partOfSpeech: 'noun' }),
  rel_jjb: (ds, term) =>
    ds.collocatesOf(term, { ...ALL, side: 'before', partOfSpeech: 'adjective' }),
  rel_bga: (ds, term) => ds.collocatesOf(term, { ...ALL, side: 'after' }),
  rel_bgb: (ds, term) => ds.collocatesOf(term, { ...ALL, side: 'before' }),
  rel_rhy: (ds, term) => ds.rhymesOf(term, ALL),
  rel_nry: (ds, term) => ds.rhymesOf(term, { ...ALL, near: true }),
  rel_hom: (ds, term) => ds.homophonesOf(term, ALL),
  sl: (ds, term) => ds.soundsLike(term, ALL),
} satisfies Record<string, Find>;

/** These change only the order of the results. */
export const HINTS = {
  lc: LISTS.rel_bga,
  rc: LISTS.rel_bgb,
  topics: (ds, topics) => meaningLike(ds, topics.replaceAll(',', ' ')),
} satisfies Record<string, Find>;

export type Constraints = Partial<Record<keyof typeof LISTS | keyof typeof HINTS | 'sp', string>>;

async function listsOf(
  ds: DictoSaurus,
  finders: Record<string, Find>,
  given: Constraints,
): Promise<Scored[][]> {
  const lists: Scored[][] = [];
  const pacer = new Pacer();
  for (const [name, find] of Object.entries(finders)) {
    const term = given[name as keyof Constraints];
    if (term !== undefined) lists.push(await find(ds, term));
    await pacer.pause();
  }
  return lists;
}

/** What a word's score keeps for each hint that does not give it. Chosen by eye. */
const UNHINTED = 0.25;

function reranked(words: Scored[], hints: Scored[][], fold: Fold): Scored[] {
  if (hints.length === 0) return words;
  const scores = hints.map((hint) => new Map(hint.map(({ term, score }) => [fold(term), score])));
  return words
    .map(({ term, score }) => {
      for (const hint of scores) {
        const hinted = hint.get(fold(term));
        score *= hinted === undefined ? UNHINTED : (1 + hinted) / 2;
      }
      return { term, score };
    })
    .sort((a, b) => b.score - a.score);
}

/** The words that meet every constraint. Hints alone give their own words. */
export async function findWords(
  ds: DictoSaurus,
  constraints: Constraints,
  limit: number,
): Promise<Scored[]> {
  const { fold } = ds.configuration;
  const { sp } = constraints;
  if (sp !== undefined && /[#@,]|^\/\//.test(sp))
    throw invalidArgument('sp', 'a word, or a pattern with no wildcards but * and ?', sp);
  const pattern = sp !== undefined && /[*?]/.test(sp) ? fold(sp) : undefined;
  const fits = ({ term }: Scored): boolean => !pattern || matchesPattern(pattern, fold(term));
  const lists = await listsOf(ds, LISTS, constraints);
  const hints = await listsOf(ds, HINTS, constraints);
  if (sp !== undefined && pattern === undefined) lists.push(await ds.suggestionsFor(sp, ALL));
  if (lists.length > 0) {
    const others = lists.slice(1).map((list) => new Set(list.map(({ term }) => fold(term))));
    const words = lists[0].filter(
      (word) => fits(word) && others.every((keys) => keys.has(fold(word.term))),
    );
    return reranked(words, hints, fold).slice(0, limit);
  }
  if (sp === undefined && hints.length === 0) {
    const names = ['sp', ...Object.keys(LISTS), ...Object.keys(HINTS)];
    throw new DictoSaurusError('INVALID_ARGUMENT', `Give at least one of ${names.join(', ')}.`);
  }
  // A pattern has too many words to rank them all, so the hinted ones go before its commonest.
  const hinted = new Set(
    hints
      .flat()
      .filter(fits)
      .map(({ term }) => fold(term)),
  );
  const first = reranked(
    [...hinted].map((term) => ({ term, score: 1 })),
    hints,
    fold,
  );
  const rest = (sp === undefined ? [] : await ds.wordsMatching(sp, { limit }))
    .filter(({ term }) => !hinted.has(fold(term)))
    .map(({ term, score }) => ({ term, score: score * UNHINTED ** hints.length }));
  return [...first, ...rest].slice(0, limit);
}

/** Completions, with a slip forgiven where there are few, or else corrections. */
export async function suggestWords(
  ds: DictoSaurus,
  typed: string,
  limit: number,
): Promise<Scored[]> {
  const exact = await ds.complete(typed, { limit });
  if (exact.length === limit) return exact;
  const near = await ds.complete(typed, { limit, typos: 1 });
  return near.length > 0 ? near : ds.suggestionsFor(typed, { limit });
}
