import { distinct } from '../common/collections.js';
import type { Membership } from '../repository/memberships.js';
import type { PartOfSpeech } from '../repository/types.js';
import { isAbbreviation } from '../text/casing.js';
import { synonymsInSenses } from '../thesaurus/sense-synonyms.js';
import type { DictionaryIndex } from './dictionary-index.js';
import { readingsOf } from './readings.js';

/** One sense of a word. */
export interface Definition {
  /** The headword that is defined: `mouse` when you asked for `mice`. */
  lemma: string;
  /** The part of speech, or null if the source does not give one. */
  partOfSpeech: PartOfSpeech | null;
  /** What the word means in this sense. */
  definition: string;
  /** Sentences or phrases that use the word in this sense. */
  examples: string[];
  /** How the headword is used in this sense: `informal`, `slang`, `dated`, `offensive`, `UK`, `US`. */
  labels: string[];
  /** The other words for this sense, best first. */
  synonyms: string[];
}

/** An abbreviation with this share of its letters' uses is what those capitals mean: `WHO`, not `CAT`. */
const MAIN_ABBREVIATION = 0.25;

/** Orders the user's senses, then an abbreviation as typed, the word's own, and other abbreviations. */
function placeOf({ builtIn, term, weight }: Membership, usual: string, typed: string): number {
  if (!builtIn) return 0;
  if (!isAbbreviation(term)) return 2;
  const isInCapitals = typed.length > 1 && typed === typed.toUpperCase();
  if (isInCapitals && term === typed && weight >= MAIN_ABBREVIATION) return 1;
  return usual === usual.toLowerCase() ? 3 : 2;
}

function isDatedOrOffensive({ builtIn, labels }: Membership): boolean {
  return builtIn && (labels.includes('offensive') || labels.includes('dated'));
}

/** A dated or offensive sense goes after the others, if its headword has a plain one. */
function plainFirst(memberships: Membership[]): Membership[] {
  const plain = new Set(
    memberships.filter((each) => !isDatedOrOffensive(each)).map(({ term }) => term),
  );
  const goesLast = (each: Membership): number =>
    Number(isDatedOrOffensive(each) && plain.has(each.term));
  return memberships.sort((a, b) => goesLast(a) - goesLast(b));
}

/** The user's own definitions, then the built-in ones, each commonest first. */
export function definitionsOf(
  index: DictionaryIndex,
  key: string,
  partOfSpeech?: PartOfSpeech,
  includeOffensive = false,
  typed = key,
): Definition[] {
  const word = index.words([key]).get(key);
  const usual = word?.spellings[0] ?? key;
  const byUse = readingsOf(index, key, partOfSpeech).map((reading) => reading.membership);
  // A rare harmless sense must not hide that a word is mainly a slur.
  const memberships = (word?.offensive ? byUse : plainFirst(byUse)).sort(
    (a, b) => placeOf(a, usual, typed) - placeOf(b, usual, typed),
  );
  const glosses = index.glossesOf(distinct(memberships.map((each) => each.sense)));
  const unused = new Map(glosses.map((gloss) => [gloss.sense, gloss]));
  const defined = memberships.filter(({ sense }) => unused.has(sense));
  const synonyms = synonymsInSenses(index, defined, includeOffensive);
  return defined.flatMap(({ sense, term, partOfSpeech, labels }, place) => {
    const gloss = unused.get(sense);
    if (!gloss) return [];
    unused.delete(sense);
    return {
      lemma: term,
      partOfSpeech,
      definition: gloss.definition,
      examples: [...gloss.examples],
      labels: [...labels],
      synonyms: synonyms[place],
    };
  });
}
