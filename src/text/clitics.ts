import { profileOf } from './languages/index.js';

/** Takes off what an apostrophe may join to any word: `dog's`, `l'homme`, `Ankara'da`. */
export function withoutClitic(word: string, language: string): string {
  return word.replace(profileOf(language).clitic, '');
}
