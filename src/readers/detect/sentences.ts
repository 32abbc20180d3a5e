const SENTENCE_END =
  /\p{Ll}{2}(?<!\b(?:Inc|Ltd|Corp|Bros|etc|Mrs|Prof))[.!?]["'”’)]?(?:\s|$)|[。！？]/u;

export const wordCount = (text: string): number => text.split(/\s+/).length;

/** Too long for a term. */
export const isLong = (text: string): boolean => wordCount(text) > 6 || text.length > 80;

export const endsSentence = (text: string): boolean => SENTENCE_END.test(text);

export const isSentence = (text: string): boolean =>
  endsSentence(text) &&
  /\s|[。！？]/.test(text) &&
  (wordCount(text) > 2 || text.length > 12 || /[。！？]/.test(text));
