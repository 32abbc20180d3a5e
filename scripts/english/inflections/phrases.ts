import { readList, requirePackage } from '../files.js';
import type { Lexicon } from '../lexicon.js';
import type { InflectionTable } from './table.js';
import { VERB_KINDS } from './verbs.js';

const MAX_NOUN_PHRASES = 7500;

/** A noun counts as countable when its plural is at least this common, relative to itself. */
const MIN_PLURAL_SHARE = 0.05;

const PHRASE = /^[a-z]+(?:[ -][a-z']+)+$/;

const wordsOf = (text: string): Set<string> => new Set(text.split(/\s+/));

const PREPOSITIONS = wordsOf('of in at on for to by with from under de');
const PARTICLES = wordsOf(`about across after against ahead along apart around aside at away back
  behind by down for forth forward from in into of off on onto out over past round through to
  together under up upon with without`);
const OBJECT_OPENERS = wordsOf("a an the it one's oneself");
const ADJECTIVES_AFTER = wordsOf('martial laureate public apparent presumptive royal errant elect');

/** Verbs that lead an idiom (`take place`), as against the first half of a compound (`ice skate`). */
const IDIOM_VERBS = wordsOf(`be become break bring catch change come cut do draw fall feel find get
  give go have hold keep lay leave let lie look lose make pay play pull put raise run see set shake
  sit stand stay strike take talk tell think throw turn`);

export function inflectPhrases(table: InflectionTable, lexicon: Lexicon): void {
  for (const phrase of lexicon.wordNet.lemmas.verb) {
    const head = PHRASE.test(phrase) ? verbHead(phrase) : undefined;
    if (head === undefined) continue;
    for (const kind of VERB_KINDS) {
      const forms = inflectAt(phrase, head, (word) => table.formsOf(word, 'verb', kind));
      table.add(phrase, 'verb', kind, forms);
    }
  }
  for (const { phrase, plurals } of usefulNounPhrases(table, lexicon)) {
    table.add(phrase, 'noun', 'plural', plurals);
  }
}

/** The position of the word that inflects, if it is clear. */
export function verbHead(phrase: string): number | undefined {
  const words = phrase.split(/[ -]/);
  const [first, second] = words;
  if (words.includes('and')) return undefined;
  if (!phrase.includes(' ')) return PARTICLES.has(second) ? undefined : words.length - 1;
  const leads = PARTICLES.has(second) || OBJECT_OPENERS.has(second) || IDIOM_VERBS.has(first);
  return leads ? 0 : undefined;
}

/** The position of the word that takes the plural, if it is clear. */
export function nounHead(phrase: string): number | undefined {
  const words = phrase.split(/[ -]/);
  const last = words.length - 1;
  if (words.includes('and') || PARTICLES.has(words[last])) return undefined;
  const preposition = words.findIndex((word, at) => at > 0 && PREPOSITIONS.has(word));
  if (preposition > 0) {
    // The plural of `hell of a time` is not `hells of a time`.
    if (words[preposition + 1] === 'a') return undefined;
    // In `point-of-sale terminal` the preposition is inside a modifier.
    const inModifier = phrase.includes(`-${words[preposition]}-`) && phrase.includes(' ');
    return inModifier ? last : preposition - 1;
  }
  // An attorney general is an attorney, but a major general is a general.
  const isOffice = words[last] === 'general' && !/^(?:major|lieutenant|brigadier)/.test(phrase);
  return isOffice || ADJECTIVES_AFTER.has(words[last]) ? last - 1 : last;
}

export function inflectAt(
  phrase: string,
  head: number,
  formsOf: (word: string) => string[],
): string[] {
  const parts = phrase.split(/([ -])/);
  const before = parts.slice(0, 2 * head).join('');
  const after = parts.slice(2 * head + 1).join('');
  return formsOf(parts[2 * head]).map((form) => before + form + after);
}

interface NounPhrase {
  phrase: string;
  plurals: string[];
  usefulness: number;
}

/** No word list confirms a phrase's plural, so it must have been counted or name a countable thing. */
function usefulNounPhrases(table: InflectionTable, lexicon: Lexicon): NounPhrase[] {
  const { wordNet, wordCounts, pairCounts } = lexicon;
  const massNouns = requirePackage('wink-lexicon/src/uncountable-nouns.js') as object;
  const chosen = new Set(readList('countable-phrases').map((words) => words.join(' ')));
  const countOf = (word: string): number => wordCounts.get(word) ?? 0;
  const found: NounPhrase[] = [];
  for (const phrase of wordNet.lemmas.noun) {
    const head = PHRASE.test(phrase) ? nounHead(phrase) : undefined;
    if (head === undefined) continue;
    const words = phrase.split(/[ -]/);
    const noun = words[head];
    const [plural] = table.formsOf(noun, 'noun', 'plural').sort((a, b) => countOf(b) - countOf(a));
    if (!plural || plural === noun) continue;
    const plurals = inflectAt(phrase, head, () => [plural]);
    const pluralUses = pairCounts.get(plurals[0].replace('-', ' ')) ?? 0;
    const isCountable =
      wordNet.concrete.has(phrase) &&
      !(noun in massNouns) &&
      countOf(plural) >= MIN_PLURAL_SHARE * countOf(noun);
    if (!isCountable && pluralUses === 0 && !chosen.has(phrase)) continue;
    const uses = pluralUses + (pairCounts.get(words.join(' ')) ?? 0);
    const isSeen = uses > 0 || wordNet.tagCounts.has(phrase) || chosen.has(phrase);
    // The rest are ranked by their rarest word: `desk lamp` before `hawksbill turtle`.
    const usefulness = isSeen ? Number.MAX_SAFE_INTEGER : Math.min(...words.map(countOf));
    found.push({ phrase, plurals, usefulness });
  }
  return found.sort((a, b) => b.usefulness - a.usefulness).slice(0, MAX_NOUN_PHRASES);
}
