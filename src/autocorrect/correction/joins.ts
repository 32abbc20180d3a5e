import { casingOf } from '../../text/casing.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { caseWithFixedChance, type Case } from './judgement.js';
import type { Suspect } from './suspects.js';

/** About one word in 1,000 is typed with a stray space, at one of about five places. */
const STRAY_SPACE_RARITY = Math.log(5000);

/** A string that no list has is taken to be as rare as the rarest that they do have. */
const UNLISTED_RARITY = 20;

/** Below this chance, the two stay apart and are judged each by itself. */
const LEAST_CHANCE = 0.8;

const WORD_BEFORE = /(?<=^|[\s("“‘'[*])(\p{L}{1,30}) $/u;
const WORD_AFTER = /^ (\p{Ll}{1,30})(?=$|\s|[)\]"”*,;!?]|[.:](?!\p{L}))/u;
const REACH = 33;

function rarityOf(lexicon: Lexicon, key: string): number {
  const place = lexicon.find(key);
  if (place) return lexicon.rarityAt(place.segment, place.id);
  return Math.min(UNLISTED_RARITY, lexicon.models.usage?.get(key)?.rarity ?? Infinity);
}

/** The unknown words that make a word with a neighbour, as `diffi cult` does. They may overlap. */
function joinsOf(lexicon: Lexicon, text: string, suspect: Suspect): Case[] {
  const { start, end, term, key, before = '', after = '' } = suspect;
  const first =
    casingOf(term) === 'lower' &&
    WORD_BEFORE.exec(text.slice(Math.max(0, start - REACH), start))?.[1];
  const second = WORD_AFTER.exec(text.slice(end, end + REACH))?.[1];
  const spans: [parts: string[], start: number, end: number][] = [];
  if (first) spans.push([[before, key], start - first.length - 1, end]);
  if (second) spans.push([[key, after], start, end + second.length + 1]);
  return spans.flatMap(([parts, start, end]) => {
    const joined = parts.join('');
    const place = lexicon.find(joined);
    if (!place || place.segment.wordAt(place.id).offensive) return [];
    const odds = Math.exp(
      rarityOf(lexicon, parts[0]) +
        rarityOf(lexicon, parts[1]) -
        rarityOf(lexicon, joined) -
        STRAY_SPACE_RARITY,
    );
    const whole = {
      term: text.slice(start, end),
      start,
      end,
      key: parts.join(' '),
      capitals: suspect.capitals,
    };
    const chance = odds / (1 + odds);
    if (chance < LEAST_CHANCE) return [];
    return caseWithFixedChance(
      whole,
      lexicon,
      joined,
      place.segment.plainSpellingOf(place.id, joined),
      chance,
    );
  });
}

/** The words of a text that a stray space has cut in two, in order. */
export function joinCases(lexicon: Lexicon, text: string, unknown: Suspect[]): Case[] {
  const cases: Case[] = [];
  for (const suspect of unknown) {
    const taken = cases.at(-1)?.suspect.end ?? 0;
    const [best] = joinsOf(lexicon, text, suspect)
      .filter((join) => join.suspect.start >= taken)
      .sort((a, b) => b.fixedChance! - a.fixedChance!);
    if (best) cases.push(best);
  }
  return cases;
}
