// A spreadsheet runs a cell that starts with one of = + - @. A leading apostrophe keeps it text. Text that already
// starts with apostrophes and then such a sign gets one more, so that reading undoes exactly what writing did.
const FORMULA = /^'*[=+\-@\t\r]/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
