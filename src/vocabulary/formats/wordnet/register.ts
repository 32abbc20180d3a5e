import type { Synset } from './synsets.js';

/** Usage domains are known by name, since their offsets differ between releases. */
const MARKED_DOMAINS = new Set(['colloquialism', 'slang', 'archaism', 'street name', 'trade name']);

const MARKED = '(?:informal|slang|colloquial|archaic|obsolete|old-fashioned|street)';

/** A definition that labels its own words: `street names for…`, `(British slang) …`. */
const LABEL = new RegExp(
  `\\b${MARKED} (?:terms?|names?|words?) for\\b|\\((?:\\w+ )?${MARKED}(?: \\w+)?\\)`,
);

/** Whether a lemma is slang, dated or a trade name in this sense. */
export function isOutsidePlainUse(
  lemma: string,
  synset: Synset,
  synsets: ReadonlyMap<string, Synset>,
): boolean {
  return (
    LABEL.test(synset.gloss) ||
    synset.pointers.some(
      ({ symbol, targetId, from }) =>
        symbol === ';u' &&
        MARKED_DOMAINS.has(synsets.get(targetId)?.words[0] ?? '') &&
        (from === 0 || synset.words[from - 1]?.toLowerCase() === lemma),
    )
  );
}
