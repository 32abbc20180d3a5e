/** The pairs of keys that touch on a keyboard, where each row starts right of the last. */
export function neighbouringKeys(rows: readonly string[]): [string, string][] {
  return rows.flatMap((row, level) =>
    [...row].flatMap((key, column) =>
      [row[column + 1], rows[level + 1]?.[column - 1], rows[level + 1]?.[column]]
        .filter(Boolean)
        .map((other): [string, string] => [key, other]),
    ),
  );
}

const neighbours = new WeakMap<readonly string[], Set<string>>();

/** Whether a key touches any of some others. */
export function isBesideAny(key: string, others: string, rows: readonly string[]): boolean {
  let pairs = neighbours.get(rows);
  if (!pairs) {
    pairs = new Set(neighbouringKeys(rows).flatMap(([a, b]) => [a + b, b + a]));
    neighbours.set(rows, pairs);
  }
  for (const other of others) if (pairs.has(key + other)) return true;
  return false;
}
