import { profileOf } from './languages/index.js';

/** The codes that stand for a mixture of Unicode's scripts. */
const MIXTURES: Record<string, string[] | undefined> = {
  Hans: ['Han'],
  Hant: ['Han'],
  Jpan: ['Han', 'Hiragana', 'Katakana'],
  Kore: ['Han', 'Hangul'],
};

const tests = new Map<string, RegExp>();

function scriptsOf(language: string): readonly string[] {
  const { scripts } = profileOf(language);
  if (scripts) return scripts;
  const script = new Intl.Locale(language).maximize().script ?? 'Latin';
  return MIXTURES[script] ?? [script];
}

/** Matches a word whose letters are all in the script that a language is written in. */
export function scriptTestFor(language: string): RegExp {
  let test = tests.get(language);
  if (test) return test;
  try {
    test = new RegExp(
      `^[\\P{L}${scriptsOf(language)
        .map((script) => `\\p{scx=${script}}`)
        .join('')}]*$`,
      'u',
    );
  } catch {
    // Nothing is foreign to a language whose tag or script is unknown.
    test = /^/;
  }
  tests.set(language, test);
  return test;
}
