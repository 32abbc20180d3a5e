/** What `create virtual table … using fts5(…)` said that a search has to know. */
export interface TableSchema {
  /** The `tokenize` option, unquoted. */
  tokenizer: string;
  /** Only `detail = full` keeps the positions that phrases need. */
  hasPositions: boolean;
  /** A contentless table cannot give its text back. */
  hasText: boolean;
  /** The places of the UNINDEXED columns. */
  unindexed: Set<number>;
}

const SQL_TOKEN =
  /--[^\n]*|\/\*[^]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\w$\u0080-\uffff]+|\S/g;

function unquoted(token: string): string {
  const [quote] = token;
  if (quote === '[') return token.slice(1, -1);
  return `'"\``.includes(quote) ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
}

/** The tokens of each argument of the module, or nothing if that is not FTS5. */
function argumentsOf(sql: string): string[][] | undefined {
  const tokens = (sql.match(SQL_TOKEN) ?? []).filter((token) => !/^(--|\/\*)/.test(token));
  const open = tokens.indexOf('(');
  if (open < 2 || !/^using fts5$/i.test(`${tokens[open - 2]} ${unquoted(tokens[open - 1])}`))
    return undefined;
  const all: string[][] = [[]];
  for (const token of tokens.slice(open + 1, tokens.lastIndexOf(')'))) {
    if (token === ',') all.push([]);
    else all.at(-1)!.push(token);
  }
  return all.filter(({ length }) => length > 0);
}

export function parseSchema(sql: string): TableSchema | undefined {
  const all = argumentsOf(sql);
  if (!all) return undefined;
  // FTS5 takes any beginning of an option's name, or of a level of detail, for the whole.
  const option = (name: string): string | undefined => {
    const found = all.findLast(([key, sign]) => sign === '=' && name.startsWith(key.toLowerCase()));
    return found && unquoted(found[2] ?? "''");
  };
  const columns = all.filter(([, sign]) => sign !== '=');
  return {
    tokenizer: option('tokenize')?.trim() || 'unicode61',
    hasPositions: 'full'.startsWith(option('detail')?.toLowerCase() ?? ''),
    hasText: option('content') !== '',
    unindexed: new Set(columns.flatMap(({ length }, place) => (length > 1 ? [place] : []))),
  };
}
