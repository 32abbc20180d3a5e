import { BoundedCache } from '../common/collections.js';
import type { AffixFile } from './affix-file.js';
import type { AffixStripper, AffixedStem, CompoundPosition } from './affix-stripper.js';
import { hasFlag, type Flag } from './flags.js';
import type { StemTable } from './stem-table.js';

/** The spellings that are tried for one slip share most of their parts. */
const REMEMBERED_PARTS = 20_000;

export type PartRole = 'first' | 'middle' | 'last';

/** Says what a run of letters can be in a compound, by the compound flags. */
export class CompoundParts {
  readonly #file: AffixFile;
  readonly #stems: StemTable;
  readonly #stripper: AffixStripper;
  readonly #found: Record<PartRole, BoundedCache<string, readonly AffixedStem[]>> = {
    first: new BoundedCache(REMEMBERED_PARTS),
    middle: new BoundedCache(REMEMBERED_PARTS),
    last: new BoundedCache(REMEMBERED_PARTS),
  };

  constructor(file: AffixFile, stems: StemTable, stripper: AffixStripper) {
    this.#file = file;
    this.#stems = stems;
    this.#stripper = stripper;
  }

  /** The part as a bare stem, and then with affixes. Only a last part is tried as both. */
  formsOf(part: string, role: PartRole): readonly AffixedStem[] {
    let forms = this.#found[role].get(part);
    if (!forms) {
      forms = role === 'last' ? this.#last(part) : this.#leading(part, role);
      this.#found[role].set(part, forms);
    }
    return forms;
  }

  /** The stem that a pattern's flag asks for, among homonyms that may all have the role. */
  bare(part: string, role: PartRole, alsoWanted?: Flag): AffixedStem | undefined {
    const { needAffix, compounds } = this.#file;
    const own = { first: compounds.begin, middle: compounds.middle, last: compounds.end }[role];
    const stem = this.#stems
      .get(part)
      .find(
        (each) =>
          !hasFlag(each, needAffix) &&
          (hasFlag(each, compounds.anywhere) || hasFlag(each, own)) &&
          (!alsoWanted || hasFlag(each, alsoWanted)),
      );
    return stem && { stem };
  }

  /** In Hungarian, more words may start a compound that stands before a hyphen. */
  beforeHyphen(part: string): AffixedStem[] {
    const { anywhere, begin, hungarian } = this.#file.compounds;
    const { flags } = hungarian!;
    const stem = this.#stems.get(part).at(0);
    if (stem) {
      const opens = [anywhere, begin, flags.F, flags.G, flags.H].some((it) => hasFlag(stem, it));
      return opens && !hasFlag(stem, this.#file.needAffix) ? [{ stem }] : [];
    }
    const form = this.#affixed(part, undefined, 'anywhere') ?? this.#stripper.find(part);
    if (!form) return [];
    const wanted = [anywhere, flags.x, flags['%']];
    return wanted.some((flag) => hasFlag(form.suffix, flag)) ||
      hasFlag(form.stem, anywhere) ||
      hasFlag(form.prefix, anywhere)
      ? [form]
      : [];
  }

  #leading(part: string, role: PartRole): AffixedStem[] {
    const { forbidden, compounds } = this.#file;
    if (hasFlag(this.#stems.get(part).at(0), compounds.forbid)) return [];
    const bare = this.bare(part, role);
    if (bare) return hasFlag(bare.stem, forbidden) ? [] : [bare];
    const own = role === 'first' ? compounds.begin : compounds.middle;
    const form = this.#affixed(part, own, 'leading');
    return form && !this.#forbidsCompounds(form) ? [form] : [];
  }

  #affixed(part: string, own: Flag, place: CompoundPosition): AffixedStem | undefined {
    const { anywhere, end, forbid, takesTwofoldSuffixes } = this.#file.compounds;
    const stripper = this.#stripper;
    const suffixed = (flag: Flag): AffixedStem | undefined =>
      stripper.withSuffix(part, place, flag) ??
      (takesTwofoldSuffixes ? stripper.withTwoSuffixes(part, flag) : undefined);
    if (anywhere) {
      const prefixed = stripper.withPrefix(part, place, anywhere);
      if (prefixed) return prefixed;
      const form = suffixed(anywhere);
      const closes = hasFlag(form?.suffix, forbid) || hasFlag(form?.suffix, end);
      if (form && (!closes || place !== 'leading')) return form;
    }
    return own ? (suffixed(own) ?? stripper.withPrefix(part, place, own)) : undefined;
  }

  #last(part: string): AffixedStem[] {
    const { anywhere, end, forbid } = this.#file.compounds;
    const affixed =
      (anywhere && this.#stripper.find(part, 'last', anywhere)) ||
      (end && this.#stripper.find(part, 'last', end));
    // On the last part, Hunspell heeds this flag only where there is a prefix.
    const isForbidden = affixed && affixed.prefix && forbid && this.#forbidsCompounds(affixed);
    return [this.bare(part, 'last') ?? [], affixed && !isForbidden ? affixed : []].flat();
  }

  #forbidsCompounds({ prefix, suffix }: AffixedStem): boolean {
    const { forbid } = this.#file.compounds;
    return hasFlag(prefix, forbid) || hasFlag(suffix, forbid);
  }
}
