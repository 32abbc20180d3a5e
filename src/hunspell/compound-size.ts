import type { AffixedStem } from './affix-stripper.js';
import type { CompoundOptions, HungarianOptions } from './compound-options.js';
import { hasFlag } from './flags.js';

/** How much of a compound has been read. */
export interface CompoundSize {
  words: number;
  syllables: number;
}

function syllablesIn(text: string, { vowels }: HungarianOptions): number {
  let syllables = 0;
  for (const letter of text) if (vowels.includes(letter)) syllables++;
  return syllables;
}

/** An inflection adds no syllables, and a derivation does. */
function syllablesOfLast(part: string, form: AffixedStem, hungarian: HungarianOptions): number {
  const { stem, prefix, suffix, outer } = form;
  const { flags, countsSuffixes } = hungarian;
  const all = syllablesIn(part, hungarian);
  if (!prefix && !suffix) return all - Number(hasFlag(stem, flags.I) && !hasFlag(stem, flags.J));
  const last = outer ?? suffix;
  if (!suffix || !last) return all;
  const inflection = last.flags === '' ? syllablesIn(last.add, hungarian) : 0;
  const adjectival = Number(suffix.flags !== '' && /(?<![yt])i$/.test(suffix.add));
  const addsOne = last.flag === flags.J || (last.flag === flags.I && hasFlag(stem, flags.J));
  const added = countsSuffixes ? (last.flag === flags.c ? 2 : Number(addsOne)) : 0;
  return all - inflection - adjectival + added;
}

export function grown(
  size: CompoundSize,
  part: string,
  form: AffixedStem,
  isLast: boolean,
  { root, hungarian }: CompoundOptions,
): CompoundSize {
  const words = size.words + 1 + Number(hasFlag(form.stem, root));
  if (!hungarian) return { words, syllables: 0 };
  const syllables = isLast ? syllablesOfLast(part, form, hungarian) : syllablesIn(part, hungarian);
  return {
    words: words + Number(syllablesIn(form.prefix?.add ?? '', hungarian) > 1),
    syllables: size.syllables + syllables,
  };
}

/** A Hungarian compound may have any number of words while it has few syllables. */
export function isShortEnough(
  size: CompoundSize,
  { mostWords, hungarian }: CompoundOptions,
): boolean {
  const mostSyllables = hungarian?.mostSyllables ?? 0;
  return size.words <= mostWords || (mostSyllables > 0 && size.syllables <= mostSyllables);
}
