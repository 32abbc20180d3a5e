import { normalText, searchKey } from '../mapping/normal-text.js';

/** A piece of an entry, which either matched the query or did not. */
export interface HighlightSegment {
  /** The piece as it was written. It is plain text, so escape it before you put it in HTML. */
  text: string;
  /** Whether it matched the query. */
  matched: boolean;
}

/** A character with its marks or Hangul jamo: what composing may turn into one. */
const CLUSTER = /.[\p{M}\u1160-\u11ff]*/gsu;

/**
 * Cuts an entry where the terms occur. Each term marks its first occurrence that is not already
 * marked in full.
 */
export function segmentsOf(
  entry: string,
  terms: readonly string[],
  caseSensitive: boolean,
): HighlightSegment[] {
  // Folding changes lengths, so each unit of the folded text remembers its cluster.
  const clusters = entry.match(CLUSTER) ?? [];
  const keys = clusters.map((text) => searchKey(normalText(text, caseSensitive), caseSensitive));
  const owners = keys.flatMap((key, at) => Array<number>(key.length).fill(at));
  const folded = keys.join('');

  const marked = new Uint8Array(clusters.length);
  const trimmed = terms.map((term) => term.trim()).filter(Boolean);
  for (const term of trimmed.sort((a, b) => a.length - b.length)) {
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + term.length)) {
      const covered = marked.subarray(owners[at], owners[at + term.length - 1] + 1);
      if (!covered.includes(0)) continue;
      covered.fill(1);
      break;
    }
  }

  const segments: HighlightSegment[] = [];
  clusters.forEach((text, at) => {
    if (marked[at] === marked[at - 1]) segments.at(-1)!.text += text;
    else segments.push({ text, matched: marked[at] === 1 });
  });
  return segments;
}
