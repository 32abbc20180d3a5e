import { groupBy } from '../common/collections.js';
import { profileOf } from './languages/index.js';
import type { LanguageProfile, Suffix } from './languages/profile.js';

/** A word as a stem and a suffix. The stem need not be a word. */
export interface Suffixed {
  stem: string;
  suffix: Suffix;
}

/** With less left than this, nearly any word could be read as having an affix. */
const SHORTEST_STEM = 2;

interface AffixTables {
  /** By their first letter. */
  prefixes: Map<string, string[]>;
  /** By their last letter. */
  suffixes: Map<string, Suffix[]>;
}

const tables = new WeakMap<LanguageProfile, AffixTables>();

function tablesOf(profile: LanguageProfile): AffixTables {
  let found = tables.get(profile);
  if (!found) {
    found = {
      prefixes: groupBy(profile.prefixes, (prefix) => prefix[0]),
      suffixes: groupBy(profile.suffixes, ({ ending }) => ending[ending.length - 1]),
    };
    tables.set(profile, found);
  }
  return found;
}

/** The prefixes that a key begins with: `un` and `under` for `undercooked`. */
export function prefixesOf(key: string, profile: LanguageProfile): string[] {
  return (tablesOf(profile).prefixes.get(key[0]) ?? []).filter(
    (prefix) => key.length >= prefix.length + SHORTEST_STEM && key.startsWith(prefix),
  );
}

/** Each stem that gives a key by a regular suffix: `bak` and `bake` for `baked`. */
export function suffixedReadingsOf(
  key: string,
  profile: LanguageProfile,
  isWanted?: (suffix: Suffix) => boolean,
): Suffixed[] {
  const readings: Suffixed[] = [];
  for (const suffix of tablesOf(profile).suffixes.get(key[key.length - 1]) ?? []) {
    if (isWanted && !isWanted(suffix)) continue;
    const { ending, replaces = '', doubles, stems } = suffix;
    const end = key.length - ending.length;
    if (end < SHORTEST_STEM || !key.endsWith(ending)) continue;
    if (doubles && key[end - 1] !== key[end - 2]) continue;
    const stem = key.slice(0, doubles ? end - 1 : end) + replaces;
    if (!stems || stems.test(stem)) readings.push({ stem, suffix });
  }
  return readings;
}

/** Takes off what an apostrophe may join to any word: `dog's`, `l'homme`, `Ankara'da`. */
export function withoutClitic(word: string, language: string): string {
  return word.replace(profileOf(language).clitic, '');
}
