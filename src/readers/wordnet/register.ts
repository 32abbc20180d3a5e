import { distinct } from '../../common/collections.js';
import type { UsageLabel } from '../../repository/usage-labels.js';
import { offensiveWords } from './offensive.js';
import type { Synset } from './synsets.js';
import type { Mark, UsageList } from './usage-list.js';

/** A trade name is rare as slang is, but has no label. */
export type Register = Mark | 'trade name';

/** Usage domains are known by name, since their offsets differ between releases. */
const DOMAINS = new Map<string, Register>([
  ['colloquialism', 'informal'],
  ['slang', 'slang'],
  ['street name', 'slang'],
  ['archaism', 'dated'],
  ['trade name', 'trade name'],
]);

/** Regions that are a sense's domain. */
const REGIONS = new Map<string, Register>([
  ['United Kingdom', 'UK'],
  ['Great Britain', 'UK'],
  ['United States', 'US'],
]);

/** A definition that labels its own words: `street names for…`, `(British slang) …`. */
function saying(words: string): RegExp {
  return new RegExp(
    `\\b(?:${words}) (?:\\w+ )?(?:terms?|names?|words?) for\\b|\\((?:\\w+ )?(?:${words})(?: \\w+)?\\)`,
  );
}

const SAID: [RegExp, UsageLabel][] = [
  [saying('informal|colloquial'), 'informal'],
  [saying('slang|street'), 'slang'],
  [saying('archaic|obsolete|old-fashioned'), 'dated'],
  [saying('British|Brit'), 'UK'],
  [/\((?:chiefly )?(?:US|American) (?:slang|usage|informal)\)/, 'US'],
];

/** How each of a synset's words is used in it, by its domains, its definition and our list. */
export function registersOf(
  synset: Synset,
  definition: string,
  synsets: ReadonlyMap<string, Synset>,
  list: UsageList,
): Register[][] {
  const registers: Register[][] = list.marksOf(synset, definition);
  const mayLabel = definition.includes('(') || definition.includes(' for');
  const said = mayLabel ? SAID.filter(([pattern]) => pattern.test(definition)) : [];
  const offensive = offensiveWords(synset, definition, synsets);
  registers.forEach((own, index) => {
    own.push(...said.map(([, label]) => label));
    if (offensive[index]) own.push('offensive');
    for (const { symbol, targetId, from } of synset.pointers) {
      if (from !== 0 && from !== index + 1) continue;
      const names = symbol === ';u' ? DOMAINS : symbol === ';r' ? REGIONS : undefined;
      const register = names?.get(synsets.get(targetId)?.words[0] ?? '');
      // A region is also the domain of its wars and institutions, which have capitals.
      if (register && (names === DOMAINS || !/^[A-Z]/.test(synset.words[index])))
        own.push(register);
    }
  });
  return registers.map((own) => (own.length > 1 ? distinct(own) : own));
}
