import { casingOf } from '../../text/casing.js';
import type { ModelWord } from '../context/model-word.js';
import type { TrigramModel } from '../context/trigram-model.js';
import { caseWithFixedChance, type Case } from '../correction/judgement.js';
import { HYPHEN, type Sentences } from '../correction/sentences.js';
import { knownSuspects } from '../correction/suspects.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { CAPITALISED } from '../lexicon/segment.js';

/** Set by judgement, so that at the default threshold one replaces a word and the other only reports it. */
const CHANCE = { sure: 0.92, unsure: 0.4 };

/** A rarer name in lower case is as often some jargon that the dictionary lacks. */
const RAREST_NAME = 13;
const RAREST_SURE_NAME = 11.5;

const CAPITAL = /\p{Lu}/u;

/** The word with the capital that it always has: `Monday`, `Paris`, `I`. */
function withCapital(lexicon: Lexicon, sentences: Sentences, place: number): string | undefined {
  const key = sentences.keys[place];
  const { capitalWords, afterVariable } = lexicon.profile;
  const spelling = capitalWords.get(key);
  // Before `is` or `and`, `i` is a variable.
  if (spelling)
    return sentences.neighbour(place, 1) && !afterVariable.test(sentences.keys[place + 1])
      ? spelling
      : undefined;
  const found = key.length > 3 && lexicon.find(key);
  if (!found || (found.segment.flags[found.id] & CAPITALISED) === 0) return undefined;
  const [name] = found.segment.spellingsOf(found.id);
  const isName =
    casingOf(name) === 'capitalised' && lexicon.rarityAt(found.segment, found.id) < RAREST_NAME;
  return isName ? name : undefined;
}

/** Whether it stands in a sentence of our language, unlike the `i` of `Domènech i Montaner`. */
function isAtHome(model: TrigramModel | undefined, sentences: Sentences, place: number): boolean {
  const [before, word, after] = [
    sentences.keyBeside(place, -1),
    sentences.keys[place],
    sentences.keyBeside(place, 1),
  ].map((key) => model?.get(key ?? ''));
  const isSeen = (first?: ModelWord, second?: ModelWord): boolean =>
    second !== undefined && first?.pairLift(second) !== undefined;
  return !model || isSeen(before, word) || isSeen(word, after);
}

/** The doubled words of a text, and those that lack their capital. */
export function ruleCases(
  lexicon: Lexicon,
  model: TrigramModel | undefined,
  sentences: Sentences,
): Case[] {
  const { tokens, keys, text } = sentences;
  const isDoubled = (place: number): boolean =>
    keys[place] === tokens[place + 1]?.term &&
    lexicon.profile.neverDoubled.has(keys[place]) &&
    sentences.neighbour(place, 1) !== undefined;
  const places = sentences.placesWhere(
    (key, place) =>
      isDoubled(place) ||
      (!CAPITAL.test(tokens[place].term) && withCapital(lexicon, sentences, place) !== undefined),
  );
  let taken = -1;
  return knownSuspects(sentences, places, lexicon.profile).flatMap((suspect) => {
    const { key, place, start, capitals } = suspect;
    if (place <= taken || capitals === 'name' || sentences.neighbour(place, -1, HYPHEN)) return [];
    for (taken = place; isDoubled(taken);) taken++;
    if (sentences.neighbour(taken, 1, HYPHEN)) return [];
    const { end } = tokens[taken];
    const term = taken > place ? key : withCapital(lexicon, sentences, place)!;
    const whole = { ...suspect, term: text.slice(start, end), end };
    const isSure =
      taken > place ||
      (lexicon.rarityOf(lexicon.get(key)!) < RAREST_SURE_NAME && isAtHome(model, sentences, place));
    return caseWithFixedChance(whole, lexicon, key, term, isSure ? CHANCE.sure : CHANCE.unsure);
  });
}
