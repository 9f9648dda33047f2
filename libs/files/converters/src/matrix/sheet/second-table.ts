import { type GridRow, type Header, nameKey } from '@avantan/tables';
import { namesSeats } from '../labels/lexicon';
import { linesRule } from './line-rules';
import { hasNumbers } from './read-matrix';

const MOST_TITLES = 5;

/** Under another header the same columns can hold other seats. */
export function refuseSecondTable(header: Header, above: readonly GridRow[], below: readonly GridRow[]): void {
  const counted = new Set<number>();
  const at = below.findIndex(({ cells }) => {
    if (hasNumbers(cells)) return void cells.forEach((cell, column) => hasNumbers([cell]) && counted.add(column));
    const named = [...counted].filter((column) => namesSeats(cells[column] ?? ''));
    return (
      named.length > 0 &&
      above.length > 0 &&
      !above.some((row) => named.every((column) => nameKey(row.cells[column] ?? '') === nameKey(cells[column]!)))
    );
  });
  if (at < 0) return;

  const leading = below.slice(Math.max(0, at - MOST_TITLES), at + 1);
  const afterGap = leading.findLast(({ line }, index) => index > 0 && line > leading[index - 1]!.line + 1);
  const [first, last] = [(afterGap ?? below[at]!).line, below.at(-1)!.line];
  header.refuse(
    `another table begins at line ${first}. To leave it out: ${linesRule(header, first, last, 'ignored')}. ` +
      `If it has more programmes: ${linesRule(header, first, last, 'seats')}. If each table is a pool: ` +
      `${linesRule(header, (above[0] ?? below[0]!).line, first - 1, 'pool:NAME')} ${linesRule(header, first, last, 'pool:OTHER')}.`,
  );
}
