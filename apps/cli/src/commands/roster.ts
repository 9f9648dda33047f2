import { DEFAULT_SHARES, horizontalShares, verticalShares } from '@avantan/converters';
import { InputError, roster, SeatMatrix, type Shares } from '@avantan/market';
import { readTotals, seatRows } from '@avantan/market-files';
import { fileSource, Findings } from '@avantan/tables';
import { Command, InvalidArgumentError, Option } from 'commander';
import { formatOption, type OutputOptions, writeTable } from '../output';
import { formatTable, printWarnings } from '../terminal';

const HELP = `
Each share is rounded down. The seats left over go one each to the shares that are owed most, counting from the top of the
file, so that a share too small for any one programme still gets its turn.

Example:
  avantan roster totals.csv --out seats.csv`;

export function rosterCommand(): Command {
  return new Command('roster')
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
    .addOption(formatOption())
    .addHelpText('after', HELP)
    .action(run);
}

async function run(file: string, { out, format, ...shares }: Shares & OutputOptions): Promise<void> {
  const findings = new Findings();
  const seats = new SeatMatrix(roster(await readTotals(fileSource(file), findings), shares));
  printWarnings(findings.warnings);
  const written = await writeTable({ out, format }, seatRows(seats), file);

  const types = Object.keys(shares.horizontal);
  const rows = [...new Set(seats.rows.map(({ category }) => category))].map((name) => {
    const own = seats.rows.filter(({ category }) => category === name);
    return [
      name,
      own.reduce((sum, row) => sum + row.seats, 0),
      ...types.map((type) => own.reduce((sum, row) => sum + row.reserves[type]!, 0)),
    ];
  });
  console.log(`${formatTable([['category', 'seats', ...types], ...rows])}\n\n${written}`);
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
