import { caseFold } from '../../text/fold.js';
import type { ReadContext } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { bounded } from '../shared/tidying.js';

/** One entry of a spelling checker's word list or configuration. */
export interface ListedWord {
  term: string;
  role: 'word' | 'ignored' | 'forbidden';
  /** What to write in place of a forbidden word. */
  instead: string[];
  line?: number;
}

/** Makes words of the right entries, and blocks of the forbidden ones. */
export async function* listedRecords(
  words: AsyncIterable<ListedWord>,
  file: string,
  context: ReadContext,
): AsyncGenerator<VocabularyRecord> {
  const fold = bounded(caseFold(context.language));
  const forbidden: ListedWord[] = [];
  const ignored = new Set<string>();
  const spellings = new Map<string, string>();
  for await (const word of words) {
    const { term, role, instead, line } = word;
    if (role === 'forbidden') forbidden.push(word);
    else if (role === 'ignored') ignored.add(fold(term));
    // As with Hunspell's NOSUGGEST, this is the status of what is right but not offered.
    if (role === 'ignored') yield { type: 'word', term, status: 'offensive', line };
    for (const right of role === 'word' ? [term] : instead) {
      spellings.set(fold(right), right);
      yield { type: 'word', term: right, line };
    }
  }
  for (const { term, instead, line } of forbidden) {
    if (ignored.has(fold(term))) continue;
    // A block ignores case, so forbidding `Github` would block `GitHub` too.
    const right = spellings.get(fold(term)) ?? term;
    if (right !== term) {
      const message = `Did not block "${term}", which differs from "${right}" only in its capitals.`;
      context.warn({ file, line, message });
      continue;
    }
    yield { type: 'block', term, line };
    for (const intended of instead)
      if (fold(intended) !== fold(term)) yield { type: 'misspelling', term, intended, line };
  }
}
