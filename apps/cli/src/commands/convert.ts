import { convertJosaa, convertMatrix } from '@avantan/converters';
import { counted, type SeatMatrix, type SeatRow, seatsNeededBy } from '@avantan/market';
import { seatRows } from '@avantan/market-files';
import { fileSource } from '@avantan/tables';
import { Argument, Command } from 'commander';
import { formatOption, type OutputOptions, writeTable } from '../output';
import { formatTable, printWarnings } from '../terminal';

const CONVERTERS = { josaa: convertJosaa, matrix: convertMatrix };

export function convertCommand(): Command {
  return new Command('convert')
    .description("turn an authority's seat matrix into seats.csv")
    .addArgument(
      new Argument(
        '<layout>',
        "josaa: JoSAA's matrix; matrix: a row for each programme, a column for each category",
      ).choices(Object.keys(CONVERTERS)),
    )
    .argument('<file>', 'the matrix, as CSV or .xlsx')
    .requiredOption('--out <file>', 'the seat file to write, as .csv or .xlsx')
    .addOption(formatOption())
    .addHelpText('after', '\nExample:\n  avantan convert josaa matrix.csv --out seats.csv')
    .action(run);
}

async function run(layout: keyof typeof CONVERTERS, file: string, options: OutputOptions): Promise<void> {
  const { seats, warnings } = await CONVERTERS[layout](fileSource(file));
  printWarnings(warnings);
  console.log(`${matrixSummary(seats)}\n\n${await writeTable(options, seatRows(seats), file)}`);
}

function matrixSummary({ programmes, pools, rows }: SeatMatrix): string {
  const totals = (some: readonly SeatRow[]): [number, number] => [
    some.reduce((sum, row) => sum + row.seats, 0),
    some.reduce((sum, row) => sum + seatsNeededBy(row.reserves), 0),
  ];
  const institutes = new Set(programmes.map(({ institute }) => institute));
  const categories = [...new Set(rows.map(({ category }) => category))];
  const table = formatTable([
    ['category', 'seats', 'under reserves'],
    ...categories.map((name) => [name, ...totals(rows.filter(({ category }) => category === name))]),
    ['total', ...totals(rows)],
  ]);
  const sizes = [
    counted(institutes.size, 'institute'),
    counted(programmes.length, 'programme'),
    counted(pools.length, 'pool'),
  ];
  return `Found ${sizes.join(', ')} and ${counted(totals(rows)[0], 'seat')}.\n\n${table}`;
}
