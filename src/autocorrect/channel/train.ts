import { groupBy } from '../../common/collections.js';
import { profileOf } from '../../text/languages/index.js';
import { align } from './alignment.js';
import {
  Alphabet,
  fragmentOf,
  FRAGMENTS,
  slipOf,
  MAX_FRAGMENT,
  MAX_LETTERS,
  NOTHING,
  OTHER,
  SYMBOL_BITS,
  SYMBOLS,
  WORD_EDGE,
} from './alphabet.js';
import { COST_BITS, EDIT_SCALE, ErrorModel, PLAIN_EDIT, plainEdits } from './error-model.js';
import { neighbouringKeys } from './keyboard.js';
import { worthKeeping } from './prune.js';

export interface Misspelling {
  typed: string;
  intended: string;
  /** How many examples it counts as. */
  weight: number;
}

/** Examples added to the count of a symbol or a fragment, so that a few real ones prove little. */
const SYMBOL_SMOOTHING = 200;
const FRAGMENT_SMOOTHING = 30;
const LEAST_EXAMPLES = 2;

/** No slip is taken to be likelier than this, or rarer than these costs. */
const HIGHEST_CHANCE = 0.5;
const MAX_EDIT_COST = 12 * EDIT_SCALE;
const MAX_RULE_COST = 10 * EDIT_SCALE;

/** A neighbouring key is this many times likelier than another, until examples say otherwise. */
const NEIGHBOUR_ODDS = 5;

function alphabetOf(examples: readonly Misspelling[]): Alphabet {
  const counts = new Map<string, number>();
  for (const { typed, intended } of examples) {
    for (const character of typed + intended)
      counts.set(character, (counts.get(character) ?? 0) + 1);
  }
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MAX_LETTERS);
  return new Alphabet(commonest.map(([character]) => character.codePointAt(0)!));
}

function costOf(probability: number): number {
  return Math.round(-Math.log(Math.min(probability, HIGHEST_CHANCE)) * EDIT_SCALE);
}

/** How often each fragment was meant, and how often each other fragment was typed for it. */
class SlipCounts {
  readonly meant = new Float64Array(FRAGMENTS);
  readonly slips = new Map<number, number>();

  add(intended: number[], typed: number[], weight: number): void {
    const cuts = align(intended, typed);
    const edits = cuts.filter((cut) => cut.edited).length;
    // A pair that differs this much is two different words, and no misspelling.
    if (edits > 1 + intended.length / 2) return;

    for (let start = 0; start < intended.length; start++) {
      const last = Math.min(intended.length, start + MAX_FRAGMENT);
      for (let end = start; end <= last; end++)
        this.meant[fragmentOf(intended, start, end)] += weight;
    }
    // Each edit is counted alone, and again with up to two neighbouring symbols. So `loose` for
    // `lose` counts as an inserted `o`, as `oo` for `o`, as `loo` for `lo`, and so on.
    cuts.forEach((from, index) => {
      let edited = false;
      for (let next = index + 1; next < cuts.length; next++) {
        const to = cuts[next];
        if (Math.max(to.intended - from.intended, to.typed - from.typed) > MAX_FRAGMENT) break;
        edited ||= to.edited;
        if (!edited) continue;
        const slip = slipOf(
          fragmentOf(intended, from.intended, to.intended),
          fragmentOf(typed, from.typed, to.typed),
        );
        this.slips.set(slip, (this.slips.get(slip) ?? 0) + weight);
      }
    });
  }
}

function holdsOther(fragment: number): boolean {
  return fragment > 0 && (fragment % SYMBOLS === OTHER || holdsOther(fragment >> SYMBOL_BITS));
}

function singleEdits(
  { meant, slips }: SlipCounts,
  alphabet: Alphabet,
  language: string,
): Int32Array {
  const neighbours = new Set(
    neighbouringKeys(profileOf(language).keyboard).flatMap((keys) => {
      const [a, b] = keys.map((key) => alphabet.symbolOf(key.charCodeAt(0)));
      return a === OTHER || b === OTHER ? [] : [a * SYMBOLS + b, b * SYMBOLS + a];
    }),
  );
  return plainEdits().map((plain, index) => {
    const [intended, typed] = [index >> SYMBOL_BITS, index % SYMBOLS];
    if (intended === WORD_EDGE || typed === WORD_EDGE) return plain;
    const expected =
      Math.exp(-PLAIN_EDIT / EDIT_SCALE) * (neighbours.has(index) ? NEIGHBOUR_ODDS : 1);
    const seen = slips.get(slipOf(intended, typed)) ?? 0;
    return Math.min(
      MAX_EDIT_COST,
      costOf((seen + SYMBOL_SMOOTHING * expected) / (meant[intended] + SYMBOL_SMOOTHING)),
    );
  });
}

function longerRules(
  { meant, slips }: SlipCounts,
  edits: Int32Array,
  examples: number,
): Int32Array {
  const seenRules = Array.from(slips, ([slip, seen]) => {
    const [intended, typed] = [Math.floor(slip / FRAGMENTS), slip % FRAGMENTS];
    return { intended, typed, seen, cost: costOf(seen / (meant[intended] + FRAGMENT_SMOOTHING)) };
  }).filter(
    ({ intended, typed, seen, cost }) =>
      Math.max(intended, typed) >= SYMBOLS &&
      intended !== NOTHING &&
      typed !== NOTHING &&
      seen >= LEAST_EXAMPLES &&
      cost <= MAX_RULE_COST &&
      !holdsOther(intended) &&
      !holdsOther(typed),
  );
  const rules = worthKeeping(seenRules, edits, examples);
  rules.sort((a, b) => a.typed - b.typed || a.intended - b.intended);
  return Int32Array.from(
    [...groupBy(rules, (rule) => rule.typed)].flatMap(([typed, group]) => [
      typed,
      group.length,
      ...group.map(({ intended, cost }) => (intended << COST_BITS) | cost),
    ]),
  );
}

/** Learns from misspellings which slips are likely. It keeps no word. */
export function trainErrorModel(examples: readonly Misspelling[], language: string): ErrorModel {
  const alphabet = alphabetOf(examples);
  const counts = new SlipCounts();
  for (const { typed, intended, weight } of examples)
    counts.add(alphabet.encode(intended), alphabet.encode(typed), weight);
  const edits = singleEdits(counts, alphabet, language);
  return new ErrorModel({
    letters: alphabet.letters,
    edits,
    rules: longerRules(counts, edits, examples.length),
  });
}
