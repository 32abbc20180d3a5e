/** UTF-16 units of a document that are expanded at a time, or a few more. */
const PASSAGE_LENGTH = 1024;

/** No phrase runs on past these. */
const BREAK = /[\r\n]|[,;:!?]\s/;

/** Longer than any word or address. */
const LONGEST_RUN = 2048;

/** How far on the next space is. An endless run is cut at a sign if it has one, or else anywhere. */
function lastResort(text: string, from: number): number {
  const run = text.slice(from, from + LONGEST_RUN);
  const space = run.search(/\s/);
  if (space >= 0) return space;
  if (from + LONGEST_RUN >= text.length) return run.length;
  const sign = run.search(/[^\p{L}\p{M}\p{N}'’\u00ad\p{Cs}\u{10000}-\u{10ffff}]/u);
  if (sign >= 0) return sign;
  return /^[\ud800-\udbff]/.test(run) ? 1 : 0;
}

/** Cuts a long text between phrases or, where a long stretch has no break at all, between words. */
export function* passagesOf(text: string): Generator<{ start: number; passage: string }> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    const least = start + PASSAGE_LENGTH;
    let further = text.slice(least, least + PASSAGE_LENGTH).search(BREAK);
    if (further < 0) further = lastResort(text, least + PASSAGE_LENGTH) + PASSAGE_LENGTH;
    end = least + further + 1;
    yield { start, passage: text.slice(start, end) };
  }
}
