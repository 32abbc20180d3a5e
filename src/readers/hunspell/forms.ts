import { distinct } from '../../common/collections.js';
import type { AffixFile } from '../../hunspell/affix-file.js';
import type { Affix, AffixTable } from '../../hunspell/affix-table.js';
import { hasFlag } from '../../hunspell/flags.js';
import type { StemEntry } from './stems.js';

/** So many stems are expanded to learn how many forms all of them would have. */
const SAMPLE_SIZE = 2000;

/** No dictionary in use has a form that is rarer. */
const RAREST = 120;

/** Rules tried for each form that is wanted. It bounds the time for rules that never fit. */
const TRIES_PER_FORM = 150;

/**
 * A guess at how much rarer an affix makes a word, in letters, since a dictionary has no counts and
 * common words are short. Hyphens and apostrophes join on pronouns and articles.
 */
function rarityOf({ add }: Affix): number {
  return 3 + add.length + (/[-'’]/.test(add) ? 8 : 0);
}

/** The rules of one side, each class with its commonest first. */
class AffixRules {
  readonly table: AffixTable;
  readonly #classes = new Map<string, { affix: Affix; rarity: number }[]>();
  readonly #brought = new Map<string, string>();

  constructor(table: AffixTable, { onlyInCompound }: AffixFile) {
    this.table = table;
    for (const [flag, affixes] of table.byFlag) {
      const rules = affixes
        .filter((affix) => !hasFlag(affix, onlyInCompound))
        .map((affix) => ({ affix, rarity: rarityOf(affix) }));
      this.#classes.set(
        flag,
        rules.sort((a, b) => a.rarity - b.rarity),
      );
    }
  }

  /** The flags that the rules of a class bring. */
  broughtBy(flag: string): string {
    let flags = this.#brought.get(flag);
    if (flags === undefined) {
      const all = this.rulesOf(flag).flatMap(({ affix }) => affix.flags.split(''));
      this.#brought.set(flag, (flags = distinct(all).join('')));
    }
    return flags;
  }

  rulesOf(flag: string): readonly { affix: Affix; rarity: number }[] {
    return this.#classes.get(flag) ?? [];
  }
}

/**
 * Proposes the forms of stems that go into the index, which is what completion, patterns and
 * far-off suggestions search. It may propose too much: the checker has the last word.
 */
export class FormFinder {
  readonly #twofold: AffixRules;
  readonly #single: AffixRules;
  #triesLeft = 0;
  #wasPruned = false;

  constructor(file: AffixFile) {
    const sides = [file.suffixes, file.prefixes].map((table) => new AffixRules(table, file));
    [this.#twofold, this.#single] = file.twofoldPrefixes ? sides.reverse() : sides;
  }

  /** All forms if there are about `budget` or fewer, and otherwise the shortest and plainest. */
  *formsOf(entries: StemEntry[], budget: number): Generator<[StemEntry, Set<string>]> {
    const rarest = this.#rarestWithin(entries, budget);
    this.#triesLeft = budget * TRIES_PER_FORM;
    for (const entry of entries) yield [entry, this.#forms(entry, rarest)];
  }

  #rarestWithin(entries: StemEntry[], budget: number): number {
    const step = Math.ceil(entries.length / SAMPLE_SIZE);
    const sample = entries.filter((_, index) => index % step === 0);
    this.#triesLeft = budget * TRIES_PER_FORM;
    for (let rarest = 1; rarest < RAREST; rarest++) {
      this.#wasPruned = false;
      let forms = 0;
      for (const entry of sample) {
        forms += step * this.#forms(entry, rarest).size;
        if (forms > budget || this.#triesLeft <= 0) return rarest - 1;
      }
      if (!this.#wasPruned) break;
    }
    return RAREST;
  }

  #forms({ word, flags }: StemEntry, rarest: number): Set<string> {
    const forms = new Set<string>();
    const room = rarest - word.length;
    const addOther = (form: string, allowed: string, left: number): void =>
      this.#apply(this.#single, allowed, form, left, (other) => forms.add(other));
    addOther(word, flags, room);
    // A prefix may allow suffixes that the stem alone does not take.
    const brought = flags.replace(/[^]/g, (flag) => this.#single.broughtBy(flag));
    this.#apply(this.#twofold, flags + brought, word, room, (once, inner, left) => {
      forms.add(once);
      addOther(once, flags + inner.flags, left);
      this.#apply(this.#twofold, inner.flags, once, left, (twice, outer, rest) => {
        forms.add(twice);
        addOther(twice, flags + inner.flags + outer.flags, rest);
      });
    });
    forms.delete(word);
    return forms;
  }

  #apply(
    side: AffixRules,
    flags: string,
    word: string,
    room: number,
    visit: (form: string, affix: Affix, left: number) => void,
  ): void {
    for (let at = 0; at < flags.length && this.#triesLeft-- > 0; at++) {
      if (flags.indexOf(flags[at]) < at) continue;
      for (const { affix, rarity } of side.rulesOf(flags[at])) {
        this.#wasPruned ||= rarity > room;
        if (rarity > room || this.#triesLeft-- <= 0) break;
        const form = side.table.apply(affix, word);
        if (form) visit(form, affix, room - rarity);
      }
    }
  }
}
