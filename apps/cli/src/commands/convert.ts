import { convertJosaa, convertMatrix, PWD_FORMS, type PwdForm } from '@avantan/converters';
import { counted, InputError, type SeatMatrix, type SeatRow, seatsNeededBy } from '@avantan/market';
import { seatRows } from '@avantan/market-files';
import { fileSource } from '@avantan/tables';
import { Argument, Command, Option } from 'commander';
import { formatOption, type OutputOptions, writeTable } from '../output';
import { formatTable, printWarnings } from '../terminal';

const CONVERTERS = { josaa: convertJosaa, matrix: convertMatrix };

const PWD_NOTE =
  'note: PwD seats were made a floor within each category (reserve:PwD). JoSAA keeps them apart, as seats of their ' +
  'own: for that, use --pwd separate.';

const HELP = `
Examples:
  avantan convert josaa matrix.csv --out seats.csv
  avantan convert josaa matrix.csv --pwd separate --out seats.csv`;

interface ConvertOptions extends OutputOptions {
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

async function run(layout: keyof typeof CONVERTERS, file: string, options: ConvertOptions): Promise<void> {
  const { pwd = 'reserve' } = options;
  if (options.pwd && layout !== 'josaa')
    throw new InputError([`--pwd is for the layout josaa, which has PwD columns. Leave it out for ${layout}.`]);
  const { seats, warnings } = await CONVERTERS[layout](fileSource(file), pwd);
  printWarnings(warnings);
  const written = await writeTable(options, seatRows(seats), file);
  if (layout === 'josaa' && !options.pwd) console.error(PWD_NOTE);
  console.log(`${matrixSummary(seats, KEPT_SEATS[pwd])}\n\n${written}`);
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
