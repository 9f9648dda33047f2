import { counted } from '@avantan/market';
import type { ColumnReading, FileReading } from '@avantan/tables';
import { inColumns, shortened } from './columns';

const HOW = { name: '', 'usual name': '', guess: ' (a guess)', map: ' (by the map)' };
const WIDTH = { name: 40, values: 50 };
/** A wide file of choices has hundreds of columns that differ only in a number. */
const LONGEST_RUN = 3;

export function readingInWords({ file, kind, rows, columns }: FileReading): string {
  const lines = runsIn(columns).flatMap((run) =>
    run.length > LONGEST_RUN
      ? [lineOf(run[0]!), ['…', `${run.length - 2} more`, ''], lineOf(run.at(-1)!)]
      : run.map(lineOf),
  );
  return `${file}: ${counted(rows, 'row')} of ${kind}\n${inColumns(['column', 'taken as', 'holds'], lines)}`;
}

function lineOf({ name, takenAs, by, values }: ColumnReading): string[] {
  return [
    shortened(name, WIDTH.name) || '(none)',
    `${takenAs ?? '(ignored)'}${by ? HOW[by] : ''}`,
    shortened(values.join(', '), WIDTH.values),
  ];
}

function runsIn(columns: readonly ColumnReading[]): ColumnReading[][] {
  const patternOf = ({ name, takenAs, by }: ColumnReading): string => [name, takenAs, by].join().replace(/\d+/g, '0');
  const runs: ColumnReading[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run && patternOf(run[0]!) === patternOf(column)) run.push(column);
    else runs.push([column]);
  }
  return runs;
}
