import type { AffixFile } from './affix-file.js';
import type { Affix, AffixTable } from './affix-table.js';
import { hasFlag, type Flag } from './flags.js';
import type { Stem, StemTable } from './stem-table.js';

/** A stem and its affixes. */
export interface AffixedStem {
  stem: Stem;
  prefix?: Affix;
  suffix?: Affix;
  /** The second affix on the side that may have two. */
  outer?: Affix;
}

/** Where a form stands: by itself, or in a compound before or after its last joint. */
export type CompoundPosition = 'alone' | 'leading' | 'last' | 'anywhere';

/**
 * Finds the stem that a word is made from. For `undrinkables`, it takes off `un`, then `s`, then
 * `able`, finds `drink`, and checks that each of the four allows the next.
 */
export class AffixStripper {
  readonly #file: AffixFile;
  readonly #stems: StemTable;
  /** The side that may have two affixes, usually the suffixes, and the other. */
  readonly #twofold: AffixTable;
  readonly #single: AffixTable;
  /** The flags that some affix of the twofold side brings. */
  readonly #continuations = new Set<string>();

  constructor(file: AffixFile, stems: StemTable) {
    this.#file = file;
    this.#stems = stems;
    const { prefixes, suffixes, twofoldPrefixes } = file;
    [this.#twofold, this.#single] = twofoldPrefixes ? [prefixes, suffixes] : [suffixes, prefixes];
    for (const affixes of this.#twofold.byFlag.values())
      for (const { flags } of affixes)
        for (const flag of flags.split(''))
          if (this.#twofold.byFlag.has(flag)) this.#continuations.add(flag);
  }

  /** The first form in Hunspell's order, whose stem or affix has the `wanted` flag if one is given. */
  find(word: string, place: CompoundPosition = 'alone', wanted?: Flag): AffixedStem | undefined {
    return (
      this.withPrefix(word, place, wanted) ??
      this.withSuffix(word, place, wanted) ??
      this.withTwoSuffixes(word, wanted) ??
      this.#withAllThree(word, wanted)
    );
  }

  /** With a suffix too, where the two cross. */
  withPrefix(word: string, place: CompoundPosition, wanted?: Flag): AffixedStem | undefined {
    for (const { rest, affixes } of this.#single.strippingsOf(word)) {
      for (const prefix of affixes) {
        if (!this.#mayStand(prefix, place) || !this.#single.fits(prefix, rest)) continue;
        const stem =
          !hasFlag(prefix, this.#file.needAffix) &&
          !hasFlag(prefix, this.#file.circumfix) &&
          this.#stems
            .get(rest)
            .find((each) => hasFlag(each, prefix.flag) && brings(each, prefix, wanted));
        if (stem) return this.#form(stem, prefix);
        const form = prefix.crosses && this.withSuffix(rest, place, wanted, prefix);
        if (form) return form;
      }
    }
    return undefined;
  }

  /** `prefix` and `outer` are the affixes that have been taken off already. */
  withSuffix(
    word: string,
    place: CompoundPosition,
    wanted?: Flag,
    prefix?: Affix,
    outer?: Affix,
  ): AffixedStem | undefined {
    const { circumfix, needAffix, onlyInCompound } = this.#file;
    for (const { rest, affixes } of this.#twofold.strippingsOf(word)) {
      const stems = this.#stems.get(rest);
      if (stems.length === 0) continue;
      const allowed = stems.reduce((all, { flags }) => all + flags, prefix?.flags ?? '');
      for (const suffix of affixes) {
        if (!allowed.includes(suffix.flag)) continue;
        const stem = stems.find(
          (each) =>
            (hasFlag(each, suffix.flag) || hasFlag(prefix, suffix.flag)) &&
            (!prefix || brings(each, suffix, prefix.flag)) &&
            brings(each, suffix, wanted) &&
            (place !== 'alone' || !hasFlag(each, onlyInCompound)),
        );
        if (!stem || (prefix && !suffix.crosses) || !this.#mayStand(suffix, place)) continue;
        if (outer && !hasFlag(suffix, outer.flag)) continue;
        if (hasFlag(prefix, circumfix) !== hasFlag(suffix, circumfix)) continue;
        if (!outer && hasFlag(suffix, needAffix) && (!prefix || hasFlag(prefix, needAffix)))
          continue;
        // A linking element, such as the s of `Arbeitszeit`, ends no compound.
        if (place === 'last' && !prefix && suffix.add && hasFlag(suffix, onlyInCompound)) continue;
        if (this.#twofold.fits(suffix, rest)) return this.#form(stem, prefix, suffix, outer);
      }
    }
    return undefined;
  }

  withTwoSuffixes(word: string, wanted?: Flag, prefix?: Affix): AffixedStem | undefined {
    if (this.#continuations.size === 0) return undefined;
    for (const { rest, affixes } of this.#twofold.strippingsOf(word)) {
      let hasStem: boolean | undefined;
      for (const outer of affixes) {
        if (!this.#continuations.has(outer.flag) || (prefix && !outer.crosses)) continue;
        hasStem ??= this.#twofold
          .strippingsOf(rest)
          .some((inner) => this.#stems.get(inner.rest).length > 0);
        if (!hasStem) break;
        if (!this.#twofold.fits(outer, rest)) continue;
        // An outer suffix that allows the prefix settles it, whatever the inner one says.
        const unsettled = prefix && hasFlag(outer, prefix.flag) ? undefined : prefix;
        const form = this.withSuffix(rest, 'alone', wanted, unsettled, outer);
        if (form) return form;
      }
    }
    return undefined;
  }

  #withAllThree(word: string, wanted?: Flag): AffixedStem | undefined {
    if (this.#continuations.size === 0) return undefined;
    for (const { rest, affixes } of this.#single.strippingsOf(word)) {
      for (const prefix of affixes) {
        if (!prefix.crosses || !this.#single.fits(prefix, rest)) continue;
        const form = this.withTwoSuffixes(rest, wanted, prefix);
        if (form) return form;
      }
    }
    return undefined;
  }

  #mayStand(affix: Affix, place: CompoundPosition): boolean {
    if (place === 'alone') return !hasFlag(affix, this.#file.onlyInCompound);
    const isInside = place === (affix.isPrefix ? 'last' : 'leading');
    return !isInside || hasFlag(affix, this.#file.compounds.permit);
  }

  #form(stem: Stem, single?: Affix, twofold?: Affix, outer?: Affix): AffixedStem {
    return this.#file.twofoldPrefixes
      ? { stem, prefix: twofold, suffix: single, outer }
      : { stem, prefix: single, suffix: twofold, outer };
  }
}

function brings(stem: Stem, affix: Affix, flag: Flag): boolean {
  return flag === undefined || stem.flags.includes(flag) || affix.flags.includes(flag);
}
