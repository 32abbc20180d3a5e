import { DictoSaurusError } from '../../common/errors.js';
import type { Dialect } from '../../repository/types.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Ranked, Ranking } from '../ranking/rank.js';
import type { DialectSpellings } from '../spelling-index.js';
import { caseWithFixedChance, type Case } from './judgement.js';
import type { Sentences } from './sentences.js';
import { knownSuspects } from './suspects.js';

/** A candidate with less chance than this cannot come first, so its spelling is left as it is. */
const LEAST_CHANCE = 0.05;

/** The words that are right only in the other dialect. A name keeps its spelling: `Pearl Harbor`. */
export function dialectCases(
  lexicon: Lexicon,
  sentences: Sentences,
  dialect: Dialect,
  spellings: DialectSpellings | undefined,
): Case[] {
  if (!spellings || spellings.size === 0) {
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'This vocabulary does not say which spellings are US or UK ones. Leave out dialect, or use one that has the current built-in English (`dictosaurus sources --refresh-english`).',
    );
  }
  const places = sentences.placesWhere(
    (key) => (spellings.get(key)?.dialect ?? dialect) !== dialect && lexicon.has(key),
  );
  return knownSuspects(sentences, places, lexicon.profile).flatMap((suspect) => {
    const { other } = spellings.get(suspect.key)!;
    return suspect.capitals === 'name'
      ? []
      : caseWithFixedChance(suspect, lexicon, other, other, 1);
  });
}

/** The dialect that more of a lower-case text's words belong to. */
export function dialectOfText(text: string, spellings: DialectSpellings): Dialect | undefined {
  let lead = 0;
  for (const word of text.match(/[a-z]{4,}/g) ?? []) {
    const dialect = spellings.get(word)?.dialect;
    if (dialect) lead += dialect === 'en-US' ? 1 : -1;
  }
  return lead === 0 ? undefined : lead > 0 ? 'en-US' : 'en-GB';
}

/**
 * Makes the two spellings of a word one suggestion, so that they do not share its chance. It is
 * spelt as the text's dialect has it or, if the text does not tell, as the nearer of the two.
 */
export function inDialect(
  ranking: Ranking,
  spellings: DialectSpellings,
  dialectOf: () => Dialect | undefined,
): Ranking {
  const merged = new Map<string, Ranked>();
  for (const { candidate, chance } of ranking.ranked) {
    const spelling = spellings.get(candidate.key);
    const dialect = spelling && chance >= LEAST_CHANCE ? dialectOf() : undefined;
    const key = dialect && spelling!.dialect !== dialect ? spelling!.other : candidate.key;
    const sameWord = merged.get(key) ?? (spelling && merged.get(spelling.other));
    if (sameWord) {
      sameWord.chance += chance;
      // The model of context is American, so only the letters say which was meant.
      if (candidate.edits < sameWord.candidate.edits && !dialectOf())
        sameWord.candidate = candidate;
    } else
      merged.set(key, {
        candidate: key === candidate.key ? candidate : { ...candidate, key, term: key },
        chance,
      });
  }
  return { ...ranking, ranked: [...merged.values()].sort((a, b) => b.chance - a.chance) };
}
