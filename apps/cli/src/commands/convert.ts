import { CONVERTED_LAYOUTS, type ConvertedLayout, convertSeats, PWD_FORMS, type PwdForm } from '@avantan/converters';
import { counted, type SeatMatrix, type SeatRow, seatsNeededBy } from '@avantan/market';
import { seatRows } from '@avantan/market-files';
import { fileSource } from '@avantan/tables';
import { Argument, Command, Option } from 'commander';
import { type MapOptions, withMapOption } from '../map-option';
import { formatOption, type OutputOptions, writeTable } from '../output';
import { formatTable, printWarnings } from '../terminal';

const HELP = `
Examples:
  avantan convert josaa matrix.csv --out seats.csv
  avantan convert josaa matrix.csv --pwd separate --out seats.csv
  avantan convert matrix matrix.csv --map "GM is category:OPEN" --map "W is type:women" --out seats.csv`;

interface ConvertOptions extends OutputOptions, MapOptions {
  readonly pwd?: PwdForm;
}

/** The summary's last column: those of a row's seats that are kept for a type. */
interface KeptSeats {
  readonly heading: string;
  readonly of: (row: SeatRow) => number;
}

const KEPT_SEATS: Record<PwdForm, KeptSeats> = {
  reserve: { heading: 'under reserves', of: ({ reserves }) => seatsNeededBy(reserves) },
  separate: { heading: 'in PwD pools', of: ({ onlyFor, seats }) => (onlyFor ? seats : 0) },
};

export function convertCommand(): Command {
  return withMapOption(new Command('convert'))
    .description("turn an authority's seat matrix into seats.csv")
    .addArgument(
      new Argument(
        '<layout>',
        "josaa: JoSAA's matrix; matrix: any other, with categories in columns or in rows",
      ).choices(CONVERTED_LAYOUTS),
    )
    .argument('<file>', 'the matrix, as CSV or .xlsx')
    .requiredOption('--out <file>', 'the seat file to write, as .csv or .xlsx')
    .addOption(
      new Option(
        '--pwd <form>',
        'for josaa: PwD seats as a floor within each category, or in pools of their own, as JoSAA has them (default: reserve)',
      ).choices(PWD_FORMS),
    )
    .addOption(formatOption())
    .addHelpText('after', HELP)
    .action(run);
}

async function run(layout: ConvertedLayout, file: string, options: ConvertOptions): Promise<void> {
  const { map, pwd } = options;
  const { seats, warnings, notes } = await convertSeats(layout, fileSource(file, { map }), pwd);
  printWarnings(warnings);
  const written = await writeTable(options, seatRows(seats), file);
  for (const note of notes) console.error(`note: ${note}`);
  console.log(`${matrixSummary(seats, KEPT_SEATS[pwd ?? 'reserve'])}\n\n${written}`);
}

function matrixSummary({ programmes, pools, rows }: SeatMatrix, kept: KeptSeats): string {
  const totals = (some: readonly SeatRow[]): [number, number] => [
    some.reduce((sum, row) => sum + row.seats, 0),
    some.reduce((sum, row) => sum + kept.of(row), 0),
  ];
  const institutes = new Set(programmes.map(({ institute }) => institute));
  const categories = [...new Set(rows.map(({ category }) => category))];
  const table = formatTable([
    ['category', 'seats', kept.heading],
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
