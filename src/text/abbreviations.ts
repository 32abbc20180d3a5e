/** Whether a term is written as abbreviations and symbols are: `WHO`, `He`. */
export function isAbbreviation(term: string): boolean {
  return /^\p{Lu}(?:\p{Lu}*|\p{Ll})$/u.test(term);
}
