import { alternativesFor } from './alternatives/of-span.js';
import type { Expander } from './expander.js';
import type { Expansion, ExpansionGroup, ExpansionKind } from './expansion.js';
import type { TextSpan } from './spans/words.js';
import type { Finished } from './term.js';

/**
 * The weight of a phrase's own group. It is low because its words have groups too. Of 0.25 and 1,
 * this ranked better on seven of eight collections.
 */
const PHRASE_WEIGHT = 0.25;

const SCORE_SCALE = 1e6;

function flattened(expander: Expander, span: TextSpan): Finished {
  const alternatives = alternativesFor(expander, span);
  const finished: Finished = new Array<string | number>(3 * alternatives.length);
  alternatives.forEach(({ term, score, kind }, place) => {
    finished[3 * place] = term;
    finished[3 * place + 1] = Math.round(score * SCORE_SCALE) | 0;
    finished[3 * place + 2] = kind;
  });
  return finished;
}

/** Capitals change nothing, so `Cells` shares the alternatives of `cells`. */
function finishedInLowerCase(expander: Expander, span: TextSpan): Finished {
  const { text, key, isLetters } = span.term;
  if (text === key || !isLetters || text.toLowerCase() !== key) return flattened(expander, span);
  return finishedFor(expander, { ...span, term: expander.termOf(key) });
}

/** The alternatives of a span, which are worked out once for each way that its term is used. */
function finishedFor(expander: Expander, span: TextSpan): Finished {
  const { term, lookUp, joined } = span;
  if (span.correction) return flattened(expander, span);
  if (span.inPhrase) return (term.inPhrase ??= finishedInLowerCase(expander, span));
  if (!span.joinedBy) return (term.alone ??= finishedInLowerCase(expander, span));
  if (term.joined?.lookUp !== lookUp || term.joined.joined !== joined)
    term.joined = { lookUp, joined, finished: flattened(expander, span) };
  return term.joined.finished;
}

/**
 * Results are filled in, and not written as literals. If the first objects of a literal outlive a
 * collection, as those of the first document do, V8 puts all later ones in its old generation. That
 * doubled the memory of indexing.
 */
function expansionsOf(finished: Finished): Expansion[] {
  const expansions = new Array<Expansion>(finished.length / 3);
  for (let at = 0, place = 0; at < finished.length; at += 3) {
    const expansion = (expansions[place++] = {} as Expansion);
    expansion.term = finished[at] as string;
    expansion.score = (finished[at + 1] as number) / SCORE_SCALE;
    expansion.kind = finished[at + 2] as ExpansionKind;
  }
  return expansions;
}

export function groupOf(expander: Expander, text: string, span: TextSpan): ExpansionGroup {
  const { term, start, end, joinedBy } = span;
  const group = {} as ExpansionGroup;
  group.text = start < end ? text.slice(start, end) : term.text;
  group.start = start;
  group.end = end;
  group.alternatives = expansionsOf(finishedFor(expander, span));
  if (term.isStopWord && !span.isMeaningful) group.stopWord = true;
  // A document with `headphones` has neither word of `head phones`, so that group counts in full.
  if (joinedBy === 'phrase' || joinedBy === 'run') group.weight = PHRASE_WEIGHT;
  return group;
}
