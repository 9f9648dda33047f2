export type Cell = string | number | null;

const LONGEST_TEXT = 200;

/** A user's text, which must not move the cursor or run on for pages. */
export function shortened(text: string, longest = LONGEST_TEXT): string {
  const letters = [...text.slice(0, 2 * longest + 1).replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, ' ')];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : letters.join('');
}

/** Indented, with numbers to the right and text to the left. A column that has only nulls is left out. */
export function inColumns(head: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const columns = head.flatMap((name, at) => {
    if (rows.every((row) => row[at] === null)) return [];
    const cells = [name, ...rows.map((row) => shortened(row[at]?.toLocaleString('en-US') ?? '-'))];
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    const isFigure = rows.every((row) => typeof row[at] !== 'string');
    return [cells.map((cell) => (isFigure ? cell.padStart(width) : cell.padEnd(width)))];
  });
  return columns[0]!.map((_, line) => `  ${columns.map((cells) => cells[line]).join('  ')}`.trimEnd()).join('\n');
}

/** The last line of a table that leaves some rows out. */
export function andMore(count: number): string {
  return count > 0 ? `\n  … and ${count.toLocaleString('en-US')} more` : '';
}
