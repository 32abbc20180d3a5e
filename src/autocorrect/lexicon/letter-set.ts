/** The letters of a stretch of text as the bits of one integer. Only a to z never share a bit. */
export function letterSetOf(text: string, start = 0, end = text.length): number {
  let letters = 0;
  for (let i = start; i < end; i++) letters |= 1 << (text.charCodeAt(i) & 31);
  return letters;
}
