/**
 * A spreadsheet runs a cell that starts with one of these signs, and `#N/A` is an error value. One
 * that expects another separator also starts a cell after a semicolon, a tab or a line end.
 */
const CELL_START = String.raw`(?<=^|[;\t\n])`;
const LIVE = String.raw`(?='*(?:[-=+@－＝＋＠]|#[A-Z]))`;

const UNGUARDED = new RegExp(CELL_START + LIVE, 'g');
const GUARD = new RegExp(`${CELL_START}'${LIVE}`, 'g');

/** Keeps a cell as text. What looks guarded already gets one more apostrophe, so none is lost. */
export function guarded(cell: string): string {
  return cell.replace(UNGUARDED, "'");
}

export function unguarded(cell: string): string {
  return cell.includes("'") ? cell.replace(GUARD, '') : cell;
}
