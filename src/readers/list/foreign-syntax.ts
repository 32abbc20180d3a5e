/** What parts one thing from another on a line. `C++`, `node.js`, `and/or` and `1,000` have none. */
const SYNTAX = new RegExp(
  [
    /\t|\S {3,}\S/,
    /[^\d\s][,;，、；،] ?\S|\d[,;，；] ?[^\d\s]/,
    /\S ?(?:[-=]>|[→⇒↔]) ?\S/,
    /\S(?:: |：| [-–—] | {0,2}[=|] ?| > )[^\s=|]|^::/,
    /\p{L}:\p{L}{2}|:\/\/|\p{L}:$/u,
    /<\/?\p{L}[^<>]{0,200}>|[{}]|^\[.*\]$/u,
    // A share, a count behind dots, a path, and the fields of a system file.
    / \d+[.,]\d+ ?%$|[^.]\.{3,} ?\d+$|^\/[\w.-]+\/|\p{L}:\d+:/u,
    // The patterns of Vale's lists, and the marks of Vim's.
    /^\(\?i\)|\[\p{Lu}\p{Ll}\]|\p{L}\/[!?=]$/u,
    // A pronunciation, in IPA or ARPAbet, or the flags of a Hunspell stem.
    / [/[][^/[\]]+[/\]]| [A-Z]{2}[012](?: |$)|\p{Ll}{2}\/[A-Z]+$/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);

const PLAIN = /^(?!.*\.{3})[\p{L}\p{M}\d'’.-]*$/u;

/** Whether a would-be term looks like a line of some other format. */
export function holdsSyntax(term: string): boolean {
  return !PLAIN.test(term) && SYNTAX.test(term.slice(0, 1000));
}
