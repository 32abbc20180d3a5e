/** UTF-16 units of a document that are expanded at a time, or a few more. */
const PASSAGE_LENGTH = 1024;

/** No phrase runs on past these. */
const BREAK = /[\r\n]|[,;:!?]\s/;

/** Cuts a long text between phrases or, where a long stretch has no break at all, between words. */
export function* passagesOf(text: string): Generator<{ start: number; passage: string }> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    const least = start + PASSAGE_LENGTH;
    let further = text.slice(least, least + PASSAGE_LENGTH).search(BREAK);
    if (further < 0) further = text.slice(least + PASSAGE_LENGTH).search(/\s|$/) + PASSAGE_LENGTH;
    end = least + further + 1;
    yield { start, passage: text.slice(start, end) };
  }
}
