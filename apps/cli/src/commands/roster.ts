import { DEFAULT_SHARES, horizontalShares, rosterSeats, verticalShares } from '@avantan/converters';
import { InputError, ROUNDINGS, type Shares } from '@avantan/market';
import { fileSource } from '@avantan/tables';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type MapOptions, withMapOption } from '../map-option';
import { formatOption, type OutputOptions, writeTable } from '../output';
import { formatTable, printWarnings } from '../terminal';

const HELP = `
With --rounding carry, fractions are carried from row to row, so that a share too small for any one programme gets its turn.
Every category and type reaches its share, rounded down, of the whole file and of the pools of each name.
With --rounding down, each row stands alone, as in a government roster: every share of it is rounded down, and OPEN has the rest.

Example:
  avantan roster totals.csv --out seats.csv`;

export function rosterCommand(): Command {
  const command = new Command('roster')
    .description("turn programmes' totals and percentages into seats.csv")
    .argument('<file>', 'a seat file with no category column')
    .requiredOption('--out <file>', 'the seat file to write, as .csv or .xlsx')
    .addOption(
      new Option('--vertical <shares>', 'percentages of a programme; OPEN has the rest')
        .argParser(asArgument(verticalShares))
        .default(verticalShares(), DEFAULT_SHARES.vertical),
    )
    .addOption(
      new Option('--horizontal <shares>', 'percentages of each category, or "none"')
        .argParser(asArgument(horizontalShares))
        .default(horizontalShares(), DEFAULT_SHARES.horizontal),
    )
    .addOption(
      new Option('--rounding <rule>', 'what becomes of fractions of a seat').choices(ROUNDINGS).default(ROUNDINGS[0]),
    );
  return withMapOption(command).addOption(formatOption()).addHelpText('after', HELP).action(run);
}

async function run(file: string, { out, format, map, ...shares }: Shares & MapOptions & OutputOptions): Promise<void> {
  const { seats, rows, warnings } = await rosterSeats(fileSource(file, { map }), shares);
  printWarnings(warnings);
  const written = await writeTable({ out, format }, rows, file);

  const types = Object.keys(shares.horizontal);
  const totals = [...new Set(seats.rows.map(({ category }) => category))].map((name) => {
    const own = seats.rows.filter(({ category }) => category === name);
    return [
      name,
      own.reduce((sum, row) => sum + row.seats, 0),
      ...types.map((type) => own.reduce((sum, row) => sum + row.reserves[type]!, 0)),
    ];
  });
  console.log(`${formatTable([['category', 'seats', ...types], ...totals])}\n\n${written}`);
}

/** Commander names the option at fault only for its own kind of error. */
function asArgument<T>(read: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };
}
