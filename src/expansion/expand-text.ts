import {
  applied,
  type CorrectedText,
  type Correction,
} from '../autocorrect/correction/correct-text.js';
import { Pacer } from '../common/pacer.js';
import { passagesOf } from '../text/passages.js';
import type { Expander } from './expander.js';
import type { ExpandedQuery, ExpansionGroup } from './expansion.js';
import { groupsOf } from './groups.js';
import { spansOf } from './spans/find-spans.js';
import { parseSyntax } from './spans/query-syntax.js';

export async function expandQuery(
  expander: Expander,
  text: string,
  proofread: CorrectedText,
  syntax = false,
): Promise<ExpandedQuery> {
  const { marked, plain } = syntax
    ? parseSyntax(text, expander.analyzer)
    : { marked: [], plain: text };
  const corrections = proofread.corrections.filter(({ start }) => plain[start] === text[start]);
  const spans = await spansOf(expander, plain, corrections);
  const groups = await groupsOf(expander, plain, spans);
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
export async function expandDocument(expander: Expander, text: string): Promise<ExpansionGroup[]> {
  const { stopWords } = expander.analyzer;
  const pacer = new Pacer();
  const groups: ExpansionGroup[] = [];
  for (const { start, passage } of passagesOf(text)) {
    await pacer.pause();
    const spans = (await spansOf(expander, passage, [])).filter(
      ({ key, isMeaningful }) => isMeaningful || !stopWords.has(key),
    );
    for (const [place, group] of (await groupsOf(expander, passage, spans)).entries()) {
      // A run without alternatives adds nothing to the text that is indexed anyway.
      if (spans[place].joinedBy === 'run' && group.alternatives.length === 1) continue;
      group.start += start;
      group.end += start;
      groups.push(group);
    }
  }
  return groups;
}
