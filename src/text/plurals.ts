import { suffixedReadingsOf } from './affixes.js';
import type { LanguageProfile, Suffix } from './languages/profile.js';

function isPlural({ kinds }: Suffix): boolean {
  return kinds?.includes('plural') ?? false;
}

/** What a key would be the regular plural of: `box` and `boxe` for `boxes`. */
export function singularsOf(key: string, profile: LanguageProfile): string[] {
  const singulars: string[] = [];
  for (const { stem } of suffixedReadingsOf(key, profile, isPlural)) singulars.push(stem);
  return singulars;
}

/** The regular plurals that a key would have. */
export function pluralsOf(key: string, profile: LanguageProfile): string[] {
  return profile.suffixes
    .filter((suffix) => isPlural(suffix) && (suffix.stems?.test(key) ?? true))
    .map(({ ending, replaces = '' }) => key.slice(0, key.length - replaces.length) + ending);
}
