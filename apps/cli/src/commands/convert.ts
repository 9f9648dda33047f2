import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { convertJosaa, convertMatrix, csvText, fileSource, seatRows, writeFiles } from '@avantan/files';
import { counted, InputError, type SeatMatrix, type SeatRow, seatsNeededBy } from '@avantan/market';
import { Argument, Command } from 'commander';
import { interruptibly } from '../interruption';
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
    .argument('<file>', 'the matrix, as CSV')
    .requiredOption('--out <file>', 'where to write seats.csv')
    .addHelpText('after', '\nExample:\n  avantan convert josaa matrix.csv --out seats.csv')
    .action(run);
}

async function run(layout: keyof typeof CONVERTERS, file: string, { out }: { readonly out: string }): Promise<void> {
  const { seats, warnings } = await CONVERTERS[layout](fileSource(file));
  if ((await realpath(out).catch(() => undefined)) === (await realpath(file).catch(() => file))) {
    throw new InputError([`${out}: is the matrix itself, which would be lost. Give --out another name.`]);
  }
  printWarnings(warnings);
  await interruptibly((signal) => writeFiles(dirname(out), { [basename(out)]: csvText(seatRows(seats)) }, signal));
  console.log(`${matrixSummary(seats)}\n\nWrote ${out}.`);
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
