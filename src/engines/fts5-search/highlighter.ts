import { callUser } from '../../common/errors.js';
import type { Fts5Table } from './table.js';

/**
 * Formats one piece of a row's text for a highlight or snippet. `matched` says whether the piece
 * matched the query.
 */
export type Fts5Format = (text: string, matched: boolean) => string;

/** Noncharacters are set aside for a program's own use, so a run of them is in no real text. */
const EDGE = '\ufdd0\ufdef\ufdd7\ufde3';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function asHtml(text: string, matched: boolean): string {
  const escaped = text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
  return matched ? `<mark>${escaped}</mark>` : escaped;
}

/**
 * Writes highlights and snippets. FTS5 locates the matches, so they are right for every tokenizer.
 */
export class Highlighter {
  readonly #table: Fts5Table;
  readonly #expressions: string[];
  readonly #format: Fts5Format;

  /** A row is marked by the first of the expressions that it matches. */
  constructor(table: Fts5Table, expressions: string[], format: Fts5Format) {
    this.#table = table;
    this.#expressions = expressions;
    this.#format = format;
  }

  highlights(rowid: number): Record<string, string> {
    const { indexed, columns } = this.#table;
    return Object.fromEntries(
      indexed.map((place) => [
        columns[place],
        this.#write('highlight', [place, EDGE, EDGE], rowid),
      ]),
    );
  }

  snippet(rowid: number, words: number): string {
    return this.#write('snippet', [-1, EDGE, EDGE, '…', words], rowid);
  }

  #write(name: string, parameters: unknown[], rowid: number): string {
    let marked: string | undefined;
    for (const expression of this.#expressions)
      marked ??= this.#table.marked(name, parameters, expression, rowid);
    return (marked ?? '')
      .split(EDGE)
      .map((text, place) => text && callUser('format', this.#format, text, place % 2 === 1))
      .join('');
  }
}
