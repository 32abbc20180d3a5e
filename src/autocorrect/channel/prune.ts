import { lengthOf, slipOf, SYMBOL_BITS, SYMBOLS } from './alphabet.js';
import { EDIT_SCALE } from './error-model.js';

/** One fragment typed for another, of which at least one is longer than a symbol. */
export interface EditRule {
  intended: number;
  typed: number;
  seen: number;
  cost: number;
}

/**
 * A rule is kept only if it costs this much less than the shorter edits that it replaces, in
 * natural log units.
 */
const LEAST_GAIN = 0.3;

/**
 * That gain, times how often the rule was seen, must also reach this much for each training
 * example.
 */
const LEAST_TOTAL_GAIN = 1.4e-4;

/** Leaves out the rules that add little to shorter ones, since every rule slows every search. */
export function worthKeeping(rules: EditRule[], edits: Int32Array, examples: number): EditRule[] {
  const kept = new Map<number, EditRule>();
  const costOfPiece = (intended: number, typed: number): number => {
    if (intended === typed) return 0;
    if (Math.max(intended, typed) < SYMBOLS) return edits[intended * SYMBOLS + typed];
    return kept.get(slipOf(intended, typed))?.cost ?? Infinity;
  };
  const costInPieces = (intended: number, typed: number): number => {
    let best = costOfPiece(intended, typed);
    for (let i = 0; i <= lengthOf(intended) * SYMBOL_BITS; i += SYMBOL_BITS) {
      for (
        let t = i === 0 ? SYMBOL_BITS : 0;
        t <= lengthOf(typed) * SYMBOL_BITS;
        t += SYMBOL_BITS
      ) {
        const last = costOfPiece(intended % (1 << i), typed % (1 << t));
        if (last < best) best = Math.min(best, last + costInPieces(intended >> i, typed >> t));
      }
    }
    return best;
  };

  const sizeOf = (rule: EditRule): number => lengthOf(rule.intended) + lengthOf(rule.typed);
  for (const rule of rules.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    const gain = (costInPieces(rule.intended, rule.typed) - rule.cost) / EDIT_SCALE;
    if (gain >= LEAST_GAIN && gain * rule.seen >= LEAST_TOTAL_GAIN * examples)
      kept.set(slipOf(rule.intended, rule.typed), rule);
  }
  return [...kept.values()];
}
