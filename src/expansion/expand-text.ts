import {
  applied,
  type CorrectedText,
  type Correction,
} from '../autocorrect/correction/corrections.js';
import { fetching, mapInSteps, type Steps } from '../common/steps.js';
import { passagesOf } from '../text/passages.js';
import type { Expander } from './expander.js';
import type { ExpandedDocument, ExpandedQuery, ExpansionGroup } from './expansion.js';
import { groupOf } from './groups.js';
import { spansOf } from './spans/find-spans.js';
import { parseSyntax } from './spans/query-syntax.js';

export function* expandQuery(
  expander: Expander,
  text: string,
  proofread: CorrectedText,
  syntax = false,
): Steps<ExpandedQuery> {
  const { marked, plain } = syntax
    ? parseSyntax(text, expander.analyzer)
    : { marked: [], plain: text };
  const corrections = proofread.corrections.filter(({ start }) => plain[start] === text[start]);
  const spans = yield* fetching(() => spansOf(expander, plain, corrections));
  const groups = yield* mapInSteps(spans, (span) => groupOf(expander, plain, span));
  if (marked.length > 0) {
    groups.push(...marked);
    groups.sort((a, b) => a.start - b.start);
  }
  // Drop the corrections of words that turned out to be part of a known term: the `fi` of `wi-fi`.
  const cleared = new Set(
    spans.filter((span) => span.inPhrase && !span.correction).map(({ start }) => start),
  );
  const isKept = ({ start }: Correction): boolean => !cleared.has(start);
  return { corrected: applied(text, corrections.filter(isKept)), text, groups };
}

/** Expands a document for indexing. Its spelling is not corrected. */
export function* expandDocument(expander: Expander, text: string): Steps<ExpandedDocument> {
  const groups: ExpansionGroup[] = [];
  for (const { start, passage } of passagesOf(text)) {
    const spans = (yield* fetching(() => spansOf(expander, passage, []))).filter(
      ({ term, isMeaningful }) => isMeaningful || !term.isStopWord,
    );
    const found = yield* mapInSteps(spans, (span) => groupOf(expander, passage, span));
    found.forEach((group, place) => {
      // A run without alternatives adds nothing to the text that is indexed anyway.
      if (spans[place].joinedBy === 'run' && group.alternatives.length === 1) return;
      group.start += start;
      group.end += start;
      groups.push(group);
    });
    yield;
  }
  return { groups };
}
