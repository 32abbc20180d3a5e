import type { Synset } from './synsets.js';

/** Usage domains are known by name, since their offsets differ between releases. */
const OFFENSIVE_DOMAINS = new Set(['obscenity', 'ethnic slur', 'disparagement']);

const RUDE =
  '(?:obscene|offensive|vulgar|derogatory|disparaging|pejorative|insulting|contemptuous)';

/**
 * A definition that labels its own words (`obscene terms for…`, `(offensive) …`), as against one
 * that only speaks of offence (`an offensive odor`, `used as (often pejorative) intensifiers`).
 */
const LABEL = new RegExp(
  [
    `\\b${RUDE}\\)? (?:slang|terms?|names?|words?|expressions?) (?:for|of address|used)\\b`,
    `^(?:an? )?(?:${RUDE} reference to|terms? of abuse for)\\b`,
    `(?<! as )\\((?:(?:often|sometimes|usually) )?(?:${RUDE}|ethnic slur)(?:(?: \\w+)? slang)?\\)`,
    `\\b(?:now|usually|often) considered ${RUDE}\\b`,
  ].join('|'),
);

/** `"x" and "y" are archaic and pejorative` speaks of those words alone. */
const QUOTED_LABEL = new RegExp(`["'] (?:is|are) (?:\\w+ ){0,3}${RUDE}\\b`);

/** Says of each of the synset's words whether it is obscene or a slur in this sense. */
export function offensiveWords(
  synset: Synset,
  definition: string,
  synsets: ReadonlyMap<string, Synset>,
): boolean[] {
  const marks = synset.pointers.filter(
    ({ symbol, targetId }) =>
      symbol === ';u' && OFFENSIVE_DOMAINS.has(synsets.get(targetId)?.words[0] ?? ''),
  );
  const marked = new Set(marks.map(({ from }) => from));
  const all = marked.size > 0 ? marked.has(0) : LABEL.test(definition);
  const quoted = QUOTED_LABEL.test(definition);
  return synset.words.map(
    (word, index) =>
      all ||
      marked.has(index + 1) ||
      (quoted && (definition.includes(`"${word}"`) || definition.includes(`\`${word}'`))),
  );
}
