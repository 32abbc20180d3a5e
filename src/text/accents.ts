import type { LanguageProfile } from './languages/profile.js';

const PLAIN_ASCII = /^[ -~]*$/;

/** `naïve` is `naive`. Only the accents of Latin, Greek and Cyrillic letters are dropped. */
export function withoutAccents(text: string): string {
  if (PLAIN_ASCII.test(text)) return text;
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ı/g, 'i')
    .normalize('NFC');
}

/** The key with one accent that the language uses, or with two where the second is `é`: `résumé`. */
export function accentedFormsOf(key: string, { accents }: LanguageProfile): string[] {
  const withOne = (text: string, from: number, only?: string): string[] => {
    const forms: string[] = [];
    for (let at = from; at < text.length; at++) {
      for (const letter of accents[text[at]] ?? '')
        if (!only || letter === only) forms.push(text.slice(0, at) + letter + text.slice(at + 1));
    }
    return forms;
  };
  const once = withOne(key, 0);
  const twice = once.flatMap((form) => withOne(form, form.search(/[^a-z]/) + 1, 'é'));
  return [...once, ...twice];
}
