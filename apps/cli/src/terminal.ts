import { SingleBar } from 'cli-progress';

let bar: SingleBar | undefined;

/** Shows how far the work has come, on a terminal only. Each call replaces the last. */
export function showProgress(task: string, done = 0, total = 1): void {
  if (!process.stderr.isTTY) return;
  const isNew = !bar;
  bar ??= new SingleBar({ format: '{bar} {percentage}%  {task}', barsize: 24, clearOnComplete: true, linewrap: true });
  if (isNew) bar.start(total, done, { task });
  bar.setTotal(total);
  bar.update(done, { task });
  // The bar redraws on a timer, which cannot fire during work that never yields.
  if (done === 0) bar.render();
}

export function endProgress(): void {
  bar?.stop();
  bar = undefined;
}

export function printWarnings(warnings: readonly string[]): void {
  endProgress();
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

/** Text in the first column, numbers in the others. */
export function formatTable(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => cell.toLocaleString('en-US')));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]!.length));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column));
  return cells.map((row) => row.map(pad).join('  ')).join('\n');
}
