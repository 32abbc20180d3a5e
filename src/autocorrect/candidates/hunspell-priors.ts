import { casingOf } from '../../text/casing.js';
import { oddRunsLost } from '../lexicon/letter-runs.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Candidate } from './candidate.js';

/**
 * What makes a word of a Hunspell dictionary less likely than another, as rarity. Such a dictionary
 * has no counts and teaches no slips, so all its words one edit away would otherwise tie. They come
 * from a softmax fitted on 2,400 generated slips in six languages, other than those evaluated.
 */
const RARITY = {
  affix: 1,
  joint: 3,
  /** It has a capital, and the typed word has none. */
  name: 3,
  /** A letter that is typed in error is one of many, so it explains less than one left out or swapped. */
  wrongLetter: 3,
  extraLetter: 2,
  furtherEdit: 4,
};

const MOST_ODD_RUNS = 4;

function rarityOfSlip({ key, edits, strategy }: Candidate, typed: string): number {
  if (strategy === 'listedSlip' || strategy === 'sameLetters') return 0;
  if (edits > 1) return RARITY.furtherEdit * (edits - 1);
  if (key.length !== typed.length) return key.length < typed.length ? RARITY.extraLetter : 0;
  const isSwap = [...key].sort().join('') === [...typed].sort().join('');
  return isSwap ? 0 : RARITY.wrongLetter;
}

/**
 * Adds those priors to the candidates' rarities, and shifts them so that the likeliest gets none.
 * All the candidates are then made likelier if the typed word has runs of letters that no word has.
 */
export function withHunspellPriors(
  candidates: Candidate[],
  typed: string,
  lexicon: Lexicon,
  isLowerCase = false,
): Candidate[] {
  const added = candidates.map((candidate) => {
    const { affixes = 0, stems = [''] } = lexicon.models.rules?.lookUp(candidate.key) ?? {};
    const isName = isLowerCase && casingOf(candidate.term) !== 'lower';
    return (
      RARITY.affix * affixes +
      RARITY.joint * (stems.length - 1) +
      RARITY.name * Number(isName) +
      rarityOfSlip(candidate, typed)
    );
  });
  const least = Math.min(...added);
  const likeliest = candidates[added.indexOf(least)]?.key ?? typed;
  const lost = oddRunsLost(typed, likeliest, lexicon.segments);
  const shift = least + Math.max(0, Math.min(lost, MOST_ODD_RUNS));
  return candidates.map((each, at) => ({ ...each, rarity: each.rarity + added[at] - shift }));
}
