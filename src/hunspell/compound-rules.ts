import type { AffixFile } from './affix-file.js';
import type { AffixStripper, AffixedStem } from './affix-stripper.js';
import type { RuleStep } from './compound-options.js';
import { hasFlag } from './flags.js';
import type { Stem, StemTable } from './stem-table.js';

/** What a rule still asks for. Equal remainders are the same object. */
interface Remainder {
  step?: RuleStep;
  next?: Remainder;
}

function remainderOf(rule: RuleStep[]): Remainder {
  return rule.reduceRight<Remainder>((next, step) => ({ step, next }), {});
}

function after(remainders: Iterable<Remainder>, stem: Stem): Remainder[] {
  const left: Remainder[] = [];
  for (let each of remainders) {
    for (; each.step; each = each.next!) {
      if (hasFlag(stem, each.step.flag)) left.push(each.step.repeats ? each : each.next!);
      if (!each.step.isOptional) break;
    }
  }
  return left;
}

function isMet({ step, next }: Remainder): boolean {
  return !step || (step.isOptional && isMet(next!));
}

/**
 * Matches `COMPOUNDRULE`s, which are regular expressions over the flags of stems. With `n*t`, and the
 * stems `1/n` and `2th/t`, `112th` is `1`, `1` and `2th`. Only the last stem may have affixes.
 */
export class CompoundRules {
  readonly #file: AffixFile;
  readonly #stems: StemTable;
  readonly #stripper: AffixStripper;
  readonly #rules: Remainder[];

  constructor(file: AffixFile, stems: StemTable, stripper: AffixStripper) {
    this.#file = file;
    this.#stems = stems;
    this.#stripper = stripper;
    this.#rules = file.compounds.rules.map(remainderOf);
  }

  partsOf(word: string): AffixedStem[] | undefined {
    if (this.#rules.length === 0) return undefined;
    const { shortestPart } = this.#file.compounds;
    // For each place in the word, what the rules still ask for there, and the parts that led to it.
    const reached = [new Map(this.#rules.map((rule): [Remainder, AffixedStem[]] => [rule, []]))];
    for (let start = 0; start <= word.length - shortestPart; start++) {
      if (!reached[start]) continue;
      for (const form of start > 0 ? this.#lastForms(word.slice(start)) : []) {
        for (const [remainder, parts] of reached[start])
          if (after([remainder], form.stem).some(isMet)) return [...parts, form];
      }
      for (let end = start + shortestPart; end <= word.length - shortestPart; end++) {
        for (const stem of this.#usable(word.slice(start, end))) {
          for (const [remainder, parts] of reached[start])
            for (const next of after([remainder], stem))
              (reached[end] ??= new Map<Remainder, AffixedStem[]>()).set(next, [
                ...parts,
                { stem },
              ]);
        }
      }
    }
    return undefined;
  }

  #usable(part: string): readonly Stem[] {
    const { needAffix, forbidden } = this.#file;
    const stems = this.#stems.get(part);
    if (stems.length === 0) return stems;
    return stems.filter((stem) => !hasFlag(stem, needAffix) && !hasFlag(stem, forbidden));
  }

  #lastForms(part: string): AffixedStem[] {
    const affixed = this.#stripper.find(part, 'last');
    return [...this.#usable(part).map((stem) => ({ stem })), ...(affixed ? [affixed] : [])];
  }
}
