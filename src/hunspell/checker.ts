import type { AffixFile } from './affix-file.js';
import { AffixStripper, type AffixedStem } from './affix-stripper.js';
import { CompoundRules } from './compound-rules.js';
import { Compounds, LONGEST_COMPOUND } from './compounds.js';
import { hasFlag } from './flags.js';
import { replacementOfField, type Replacement } from './replacements.js';
import { StemTable } from './stem-table.js';

/** The parts of a right word. A forbidden one is not even right when it is broken at its hyphens. */
export type CheckResult = AffixedStem[] | 'forbidden' | undefined;

function phoneticSlipsIn(stems: string): Replacement[] {
  return Array.from(stems.matchAll(/\t(ph:.*)/g)).flatMap(({ 1: fields, index }) => {
    const start = stems.lastIndexOf('\n', index) + 1;
    const word = stems.slice(start, stems.indexOf('\t', start));
    return fields.split(' ').map((field) => replacementOfField(field.slice('ph:'.length), word));
  });
}

/** Judges a word exactly as it is written, capitals and all. */
export class Checker {
  /** The `REP` table and the stems' `ph:` fields. */
  readonly slips: Replacement[];
  readonly #file: AffixFile;
  readonly #stems: StemTable;
  readonly #stripper: AffixStripper;
  readonly #compounds: Compounds;
  readonly #rules: CompoundRules;

  constructor(file: AffixFile, stems: string) {
    this.#file = file;
    this.slips = [...file.replacements, ...phoneticSlipsIn(stems)];
    this.#stems = new StemTable(stems, file.codec);
    this.#stripper = new AffixStripper(file, this.#stems);
    this.#rules = new CompoundRules(file, this.#stems, this.#stripper);
    this.#compounds = new Compounds(file, this.#stems, this.#stripper, {
      slips: this.slips,
      hasPhrases: /^[^\t\n ]* /m.test(stems),
    });
  }

  check(word: string): CheckResult {
    const verdict = this.checkSimple(word);
    if (verdict || word === '' || word.length > LONGEST_COMPOUND) return verdict;
    return this.#compounds.partsOf(word) ?? this.#rules.partsOf(word);
  }

  /** As one stem, with or without affixes. */
  checkSimple(word: string): CheckResult {
    const { forbidden, forbiddenRare, needAffix, onlyInCompound } = this.#file;
    const homonyms = this.#stems.get(word);
    // Only the first entry of a word can forbid it.
    if (hasFlag(homonyms.at(0), forbidden)) return 'forbidden';
    const stem = homonyms.find((it) => !hasFlag(it, needAffix) && !hasFlag(it, onlyInCompound));
    const form = stem ? { stem } : this.#stripper.find(word);
    if (!form || hasFlag(form.stem, onlyInCompound)) return undefined;
    const isForbidden = !stem && hasFlag(form.stem, forbidden);
    return isForbidden || hasFlag(form.stem, forbiddenRare) ? 'forbidden' : [form];
  }
}
