import type { AffixFile } from './affix-file.js';
import type { AffixStripper, AffixedStem } from './affix-stripper.js';
import { jointsAt, patternsAllow, type Joint } from './compound-joints.js';
import { CompoundParts, type PartRole } from './compound-parts.js';
import { grown, isShortEnough, type CompoundSize } from './compound-size.js';
import { hasFlag } from './flags.js';
import { replacedOnce, type Replacement } from './replacements.js';
import type { StemTable } from './stem-table.js';

/** The word is no compound however else it is cut. */
const REFUSED = Symbol('refused');
type SplitResult = AffixedStem[] | typeof REFUSED | undefined;

/** One word that is being cut up. */
interface Attempt {
  isCapitalised: boolean;
  isBeforeHyphen: boolean;
  /**
   * The result for each ending of the word that has been tried. Without this, `aaaa…` would take
   * exponential time.
   */
  ends: Map<string, AffixedStem[] | undefined>;
}

/** Hunspell refuses longer words too. */
export const LONGEST_COMPOUND = 100;

/** Hunspell gives up on a word after a twentieth of a second. Real words have a few dozen ends. */
const MOST_ENDS = 1000;

/** Hungarian allows so many more words before a hyphen. */
const WORDS_BEFORE_HYPHEN = 5;

/** Cuts a word into parts that have compound flags, shortest first part first, as Hunspell does. */
export class Compounds {
  readonly #file: AffixFile;
  readonly #stems: StemTable;
  readonly #stripper: AffixStripper;
  readonly #parts: CompoundParts;
  readonly #slips: Replacement[];
  readonly #hasPhrases: boolean;

  constructor(
    file: AffixFile,
    stems: StemTable,
    stripper: AffixStripper,
    { slips, hasPhrases }: { slips: Replacement[]; hasPhrases: boolean },
  ) {
    this.#file = file;
    this.#stems = stems;
    this.#stripper = stripper;
    this.#parts = new CompoundParts(file, stems, stripper);
    const { checksReplacements } = file.compounds;
    this.#slips = checksReplacements ? slips.filter((slip) => !slip.atStart && !slip.atEnd) : [];
    this.#hasPhrases = hasPhrases;
  }

  partsOf(word: string): AffixedStem[] | undefined {
    const { anywhere, begin, hungarian } = this.#file.compounds;
    if (!anywhere && !begin) return undefined;
    const isCapitalised = word[0] !== word[0].toLowerCase();
    const cut = (text: string, isBeforeHyphen: boolean): AffixedStem[] | undefined => {
      const size = { words: isBeforeHyphen ? -WORDS_BEFORE_HYPHEN : 0, syllables: 0 };
      return this.#cut(text, 'first', size, { isCapitalised, isBeforeHyphen, ends: new Map() });
    };
    const parts = cut(word, false);
    return !parts && hungarian && word.endsWith('-') ? cut(word.slice(0, -1), true) : parts;
  }

  #cut(
    word: string,
    role: PartRole,
    size: CompoundSize,
    attempt: Attempt,
  ): AffixedStem[] | undefined {
    const options = this.#file.compounds;
    for (let at = options.shortestPart; at <= word.length - options.shortestPart; at++) {
      for (const joint of jointsAt(word, at, options)) {
        const [form] =
          role === 'first' && attempt.isBeforeHyphen
            ? this.#parts.beforeHyphen(joint.left)
            : this.#formsOf(joint.left, role, joint.pattern?.endFlag);
        if (!form) continue;
        if (hasFlag(form.stem, this.#file.forbidden)) return undefined;
        const sizeAfter = grown(size, joint.left, form, false, options);
        const outcome =
          this.#withLast(word, joint, form, sizeAfter, attempt) ??
          this.#withSeveral(word, joint, form, sizeAfter, attempt);
        if (outcome) return outcome === REFUSED ? undefined : outcome;
      }
    }
    return undefined;
  }

  #cutEnd(end: string, size: CompoundSize, attempt: Attempt): AffixedStem[] | undefined {
    const options = this.#file.compounds;
    // A simplified joint may give back as many letters as it takes, and so never end.
    if (size.words > LONGEST_COMPOUND || attempt.ends.size > MOST_ENDS) return undefined;
    const key = options.mostWords < Infinity ? `${size.words} ${size.syllables} ${end}` : end;
    if (!attempt.ends.has(key)) {
      attempt.ends.set(key, undefined);
      attempt.ends.set(key, this.#cut(end, 'middle', size, attempt));
    }
    return attempt.ends.get(key);
  }

  #formsOf(part: string, role: PartRole, patternFlag: string | undefined): readonly AffixedStem[] {
    const flagged = patternFlag && this.#parts.bare(part, role, patternFlag);
    return flagged ? [flagged] : this.#parts.formsOf(part, role);
  }

  #withLast(
    word: string,
    joint: Joint,
    before: AffixedStem,
    size: CompoundSize,
    attempt: Attempt,
  ): SplitResult {
    const { forbidden, compounds: options } = this.#file;
    for (const last of this.#formsOf(joint.right, 'last', joint.pattern?.startFlag)) {
      if (hasFlag(last.stem, options.forceCapital) && !attempt.isCapitalised) continue;
      if (hasFlag(last.stem, forbidden)) return REFUSED;
      if (
        patternsAllow(joint, before, last, options) &&
        isShortEnough(grown(size, joint.right, last, true, options), options) &&
        !(options.checksDuplicates && last.stem.id === before.stem.id)
      )
        return this.#looksLikeSlip(word) ? REFUSED : [before, last];
    }
    return undefined;
  }

  #withSeveral(
    word: string,
    joint: Joint,
    before: AffixedStem,
    size: CompoundSize,
    attempt: Attempt,
  ): SplitResult {
    const rest = this.#cutEnd(joint.right, size, attempt);
    if (!rest) return undefined;
    if (!patternsAllow(joint, before, rest[0], this.#file.compounds)) return undefined;
    if (this.#looksLikeSlip(word)) return REFUSED;
    const { forbidden, compounds } = this.#file;
    const second = rest[0].stem.word;
    if ((forbidden || compounds.checksReplacements) && joint.right.startsWith(second)) {
      const firstTwo = joint.left + second;
      if (this.#looksLikeSlip(firstTwo)) return undefined;
      const whole = this.#stems.get(word).at(0) ?? this.#stripper.find(word)?.stem;
      if (hasFlag(whole, forbidden) && whole!.word.startsWith(firstTwo)) return REFUSED;
    }
    return [before, ...rest];
  }

  /** A `REP` or a space turns it into a word that the dictionary has without compounding. */
  #looksLikeSlip(word: string): boolean {
    const isPlainWord = (text: string): boolean =>
      this.#stems.get(text).length > 0 || this.#stripper.find(text) !== undefined;
    for (const other of replacedOnce(word, this.#slips)) if (isPlainWord(other)) return true;
    for (let at = 1; this.#hasPhrases && at < word.length; at++)
      if (isPlainWord(`${word.slice(0, at)} ${word.slice(at)}`)) return true;
    return false;
  }
}
