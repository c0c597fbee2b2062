/** What a spreadsheet would run as a formula, after any apostrophes that were the name's own. */
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** A CSV cell that stays text in a spreadsheet. */
export function textCell(text: string): string {
  return `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/** The text of a cell, without the apostrophe that `textCell` put before it. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
