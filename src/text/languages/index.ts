import { ENGLISH } from './english.js';
import { ANY_LANGUAGE, type LanguageProfile } from './profile.js';

const TURKIC: LanguageProfile = { ...ANY_LANGUAGE, hasDotlessI: true, clitic: /['’]\p{L}+$/u };

const PROFILES = new Map<string, LanguageProfile>(
  Object.entries({
    az: TURKIC,
    de: {
      ...ANY_LANGUAGE,
      capitalisesNouns: true,
      titles: /^(?:Herrn?|Frau|Dr|Prof|St|[A-Z])$/,
      keyboard: ['qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'],
      negations: [{ typed: /^un..../, kept: /^[uai]n|^um/ }],
    },
    en: ENGLISH,
    fr: {
      ...ANY_LANGUAGE,
      titles: /^(?:Mme|Mlle|Dr|Pr|Ste?|[A-Z])$/,
      clitic: /^(?:\p{L}|\p{L}{0,5}qu)['’]/iu,
      keyboard: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
    },
    it: { ...ANY_LANGUAGE, clitic: /^\p{L}{1,7}['’]/u },
    nl: { ...ANY_LANGUAGE, clitic: /['’]s$/i },
    tr: TURKIC,
  }),
);

export function primaryLanguage(tag: string): string {
  return tag.split('-')[0].toLowerCase();
}

/** The profile for a language tag such as `en` or `de-AT`. */
export function profileOf(tag: string): LanguageProfile {
  return PROFILES.get(tag) ?? PROFILES.get(primaryLanguage(tag)) ?? ANY_LANGUAGE;
}
