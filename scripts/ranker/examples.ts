// Labelled decisions, made by running the corrector itself over a text.
import { Proofreader } from '../../src/autocorrect/correction/proofreader.js';
import type { ProofreadingSettings } from '../../src/autocorrect/correction/judgement.js';
import { VerbatimCutter } from '../../src/autocorrect/correction/verbatim.js';
import { finish } from '../../src/common/steps.js';
import { describe } from '../../src/autocorrect/ranking/features.js';
import type { Hypothesis, Typed } from '../../src/autocorrect/ranking/hypothesis.js';
import { FEATURES as BY_NAME } from '../../src/autocorrect/ranking/weights.js';
import type { DictoSaurus } from '../../src/index.js';
import type { Span } from '../measure/spelling/tagged-text.js';
import type { SENTENCE_SETS } from '../measure/spelling/text-sets.js';
import { seeded } from '../random.js';
import type { Choice, Option } from './softmax.js';

export const FEATURES = Object.values(BY_NAME);

/** For the corrector in this process. */
export function setWeights(weights: number[]): void {
  FEATURES.forEach((feature, at) => Object.assign(feature, { weight: weights[at] }));
}

export const drawFor = (text: string): number => seeded(text)();

const PLACES = new Map(FEATURES.map((feature, at) => [feature, at]));

export interface Example extends Choice {
  set: SetName;
  typed: Typed;
  /** The key that was meant, or null for a word that is not known. */
  meant: string | null;
  /** From 0 to 1. It is the same for all examples from one text, and chooses their fold. */
  draw: number;
  hypotheses: Hypothesis[];
}

type SentenceSet = (typeof SENTENCE_SETS)[number];

export type SetName =
  | 'toefl'
  | 'birkbeck'
  | 'holbrook'
  | SentenceSet
  | 'qspell'
  | 'prose'
  | 'readmes'
  | 'snippets'
  | 'planted'
  | 'fewPlanted'
  | 'alone'
  | 'plantedQueries'
  | 'plantedRuns'
  | 'curated'
  | 'coined'
  | 'unaided'
  | 'untrained'
  | `${'holbrook' | SentenceSet | 'qspell' | 'prose' | 'sentence' | 'readme' | 'planted'}Words`
  | 'joins'
  | 'plantedJoins';

/** What was meant by the word at a span. Undefined leaves it out, and null is an unknown word. */
export type Labeller = (span: Span, written: string) => string | null | undefined;

function optionOf(hypothesis: Hypothesis, typed: Typed): Option {
  const option: Option = { features: [], values: [] };
  describe(hypothesis, typed, (feature, value = 1) => {
    option.features.push(PLACES.get(feature)!);
    option.values.push(value);
  });
  return option;
}

export function exampleOf(set: SetName, typed: Typed, meant: string | null, draw: number): Example {
  const hypotheses: Hypothesis[] = [...typed.candidates];
  if (!typed.known) hypotheses.unshift('untraced');
  // A list of misspellings says nothing of how often an unknown word is right.
  if (typed.setting) hypotheses.push('asTyped');
  const isMeant = (each: Hypothesis): boolean =>
    typeof each === 'string' ? each === 'asTyped' && meant === typed.key : each.key === meant;
  return {
    set,
    typed,
    meant,
    draw,
    hypotheses,
    options: hypotheses.map((each) => optionOf(each, typed)),
    chosen: Math.max(0, hypotheses.findIndex(isMeant)),
    weight: 1,
  };
}

export const asWritten: Labeller = (_, written) => written;
export const unlabelled: Labeller = () => undefined;

export function labelsAt(
  spans: (Span & { intended: string | null })[],
  otherwise: Labeller,
): Labeller {
  return (span, written) => {
    const label = spans.find(({ start, end }) => start < span.end && span.start < end);
    if (!label) return otherwise(span, written);
    return label.start === span.start && label.end === span.end ? label.intended : undefined;
  };
}

/** Each word that the corrector ranks in a text, with the key that was meant. */
export async function* labelledJudgements(
  ds: DictoSaurus,
  text: string,
  label: Labeller,
  settings: Partial<ProofreadingSettings>,
): AsyncGenerator<{ typed: Typed; meant: string | null }> {
  const { access } = ds.autoCorrect;
  const proofreader = new Proofreader((job) => access.steps(job, false), access.analyzer, {
    offensive: false,
    ...settings,
  });
  let offset = 0;
  for (const piece of new VerbatimCutter().cut(text, true)) {
    for (const { suspect, typed, fixedChance } of await finish(proofreader.read(piece))) {
      const span = { start: offset + suspect.start, end: offset + suspect.end };
      let intended = label(span, suspect.term);
      // Two words that have no label in common were meant as two.
      if (intended === undefined && typed.key.includes(' ')) intended = suspect.term;
      if (intended !== undefined && !fixedChance)
        yield { typed, meant: intended && ds.configuration.fold(intended) };
    }
    offset += piece.text.length;
  }
}
