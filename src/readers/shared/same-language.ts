import { primaryLanguage } from '../../text/languages/index.js';

function canonical(tag: string): string {
  const primary = primaryLanguage(tag.trim().replaceAll('_', '-'));
  // Plain Norwegian is taken to be Bokmål.
  if (primary === 'no') return 'nb';
  if (primary.length !== 3) return primary;
  return /^[a-z]+$/.test(primary) ? primaryLanguage(new Intl.Locale(primary).baseName) : primary;
}

/** Regions and scripts aside: `en`, `en-GB` and `eng` are one language. */
export function sameLanguage(a: string, b: string): boolean {
  return a === b || canonical(a) === canonical(b);
}
