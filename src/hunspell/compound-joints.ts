import type { AffixedStem } from './affix-stripper.js';
import type { CompoundOptions, JointPattern } from './compound-options.js';
import { hasFlag } from './flags.js';

/** One way to cut a word in two. The parts may have letters that the word leaves out. */
export interface Joint {
  left: string;
  right: string;
  /** The pattern whose simplified spelling the word has here. */
  pattern?: JointPattern;
}

/** As in Hunspell, whatever has no capital of its own counts as one. */
function breaksCase(before: string, after: string): boolean {
  if (before === '-' || after === '-') return false;
  return [before, after].some((letter) => letter !== 'ß' && letter === letter.toUpperCase());
}

function makesTriple(word: string, at: number): boolean {
  const letter = word[at];
  // Hunspell compares bytes, and so misses accented triples.
  return (
    letter < '\x80' &&
    word[at - 1] === letter &&
    (word[at - 2] === letter || word[at + 1] === letter)
  );
}

/** The ways to read a joint before the letter at `at`: `Schiffahrt` is also `Schiff` and `fahrt`. */
export function jointsAt(word: string, at: number, options: CompoundOptions): Joint[] {
  const joints: Joint[] = [];
  const left = word.slice(0, at);
  const isBarred =
    (options.checksTriples && makesTriple(word, at)) ||
    (options.checksCase && breaksCase(word[at - 1], word[at]));
  if (!isBarred) {
    joints.push({ left, right: word.slice(at) });
    if (options.simplifiesTriples && at > 2 && word[at - 1] === word[at - 2])
      joints.push({ left, right: word.slice(at - 1) });
  }
  for (const pattern of options.patterns) {
    const { end, start, simplified } = pattern;
    if (simplified && word.startsWith(simplified, at))
      joints.push({ left: left + end, right: start + word.slice(at + simplified.length), pattern });
  }
  return joints;
}

function startsLike(word: string, start: string): boolean {
  if (!start.includes('.')) return word.startsWith(start);
  return start.split('').every((letter, at) => (letter === '.' ? word[at] : letter === word[at]));
}

function carries({ stem, prefix, suffix }: AffixedStem, flag: string): boolean {
  return hasFlag(stem, flag) || hasFlag(prefix, flag) || hasFlag(suffix, flag);
}

/** Whether `CHECKCOMPOUNDPATTERN` lets two forms meet at a joint. */
export function patternsAllow(
  { left, right, pattern }: Joint,
  before: AffixedStem,
  after: AffixedStem,
  { patterns }: CompoundOptions,
): boolean {
  const hasFlags = ({ endFlag, startFlag }: JointPattern): boolean =>
    (!endFlag || carries(before, endFlag)) && (!startFlag || carries(after, startFlag));
  if (pattern) return hasFlags(pattern);
  return !patterns.some(
    (each) =>
      left.endsWith(each.end === '0' ? before.stem.word : each.end) &&
      startsLike(right, each.start) &&
      hasFlags(each),
  );
}
