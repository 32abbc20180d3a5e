const ENDS_IN_WORD = /[\p{L}\p{N}]$/u;
const BEGINS_WORD = /^[\p{L}\p{N}]/u;
const SIGNED = /^(?:\.(\p{L}+)|(\p{L}+)[+#]+)$/u;
const SIGN = /^(\+\+|#)/;

export function spellingOf(text: string): string {
  return text.toLowerCase().replaceAll('’', "'");
}

/** What an index keeps of a word such as `c++`, `c#` or `.net`, and nothing for any other word. */
export function withoutSigns(word: string): string | undefined {
  const found = SIGNED.exec(word);
  return found ? (found[1] ?? found[2]) : undefined;
}

function has(text: string, word: string, mayFollow: (next: string) => boolean): boolean {
  for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + 1)) {
    const next = text.slice(at + word.length, at + word.length + 2);
    // A sign is an edge in itself: `asp.net` has `.net`, and `c++17` has `c++`.
    const runsOn =
      (ENDS_IN_WORD.test(text.charAt(at - 1)) && BEGINS_WORD.test(word)) ||
      (BEGINS_WORD.test(next) && ENDS_IN_WORD.test(word));
    if (!runsOn && mayFollow(next)) return true;
  }
  return false;
}

/** Whether a text from `spellingOf` has a word just as it is spelt. */
export function hasSpelling(text: string, word: string): boolean {
  return has(text, word, () => true);
}

/** The same, but the `c` of `c++` or `c#` does not count. */
export function hasExactly(text: string, word: string): boolean {
  return has(text, word, (next) => !SIGN.test(next));
}
