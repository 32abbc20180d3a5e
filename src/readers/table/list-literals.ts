/** No list that a program writes into a cell is longer, and the patterns below stay shallow. */
const MAX_ITEM = 20_000;

const BRACKETS = /^(?:\[(.*)\]|\{(.*)\}|c?\((.*)\))$/s;
const ITEM = new RegExp(
  String.raw`\s*(?:u?'((?:[^'\\]|\\.){0,${MAX_ITEM}})'|u?"((?:[^"\\]|\\.){0,${MAX_ITEM}})"|([^,'"\s][^,]*))\s*,?`,
  'ys',
);
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/gis;
const ESCAPED: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };
const MISSING = /^(?:None|nan|NULL|null|NA)$/;

interface LiteralItem {
  text: string;
  isQuoted: boolean;
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, sign = '') => {
    const code = byte ?? unit;
    return code
      ? String.fromCharCode(parseInt(code, 16))
      : (ESCAPED[sign as string] ?? (sign as string));
  });
}

function itemsIn(cell: string): LiteralItem[] | undefined {
  const [, square, curly, round] = BRACKETS.exec(cell) ?? [];
  const inside = (square ?? curly ?? round)?.trim();
  if (inside === undefined) return undefined;
  const items: LiteralItem[] = [];
  for (ITEM.lastIndex = 0; ITEM.lastIndex < inside.length;) {
    const match = ITEM.exec(inside);
    if (!match) return undefined;
    const [, single, double, bare] = match as (string | undefined)[];
    if (bare === undefined) items.push({ text: unescaped(single ?? double ?? ''), isQuoted: true });
    else if (!MISSING.test(bare.trim())) items.push({ text: bare.trim(), isQuoted: false });
  }
  return items;
}

/** A list of quoted texts, as JSON, Python, NumPy and R write one. */
export function listIn(cell: string): string[] | undefined {
  const items = itemsIn(cell);
  return items?.every(({ isQuoted }) => isQuoted) ? items.map(({ text }) => text) : undefined;
}

/** A list that quotes only what it must, as PostgreSQL's `{cot,"day bed"}` and Java's `[cot, bunk]`. */
export function bareListIn(cell: string): string[] | undefined {
  const items = cell.endsWith(')') ? undefined : itemsIn(cell);
  // `[a] or [b]` only starts and ends with a bracket.
  if (items?.some(({ text, isQuoted }) => !isQuoted && /[[\]{};|\n]/.test(text))) return undefined;
  return items?.map(({ text }) => text);
}
