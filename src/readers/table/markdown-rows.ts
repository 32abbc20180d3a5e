const RULE_CELL = /^:?-+:?$/;

/** The cells of a table's row, still in Markdown. */
export function markdownCells(line: string): string[] {
  const cells = line.trim().split(/(?<!\\)\|/);
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.replaceAll('\\|', '|').trim());
}

/** Whether this is the line of dashes below a table's header. */
export function isHeaderRule(line: string): boolean {
  if (!line.includes('|') || !line.includes('-')) return false;
  return markdownCells(line).every((cell) => RULE_CELL.test(cell));
}
