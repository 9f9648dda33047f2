import { categoryKey, isTypeName, OPEN, quote, roster, SeatMatrix, type Shares, typeKey } from '@avantan/market';
import { readTotals, seatRows } from '@avantan/market-files';
import { fileSource, Findings } from '@avantan/tables';
import { Command, InvalidArgumentError, Option } from 'commander';
import { formatOption, type OutputOptions, writeTable } from '../output';
import { formatTable, printWarnings } from '../terminal';

const VERTICAL = 'SC=15,ST=7.5,OBC=27,EWS=10';
const HORIZONTAL = 'PwD=4,PwD/blind=1,PwD/deaf=1';

const HELP = `
Each share is rounded down. The seats left over go one each to the shares that are owed most, counting from the top of the
file, so that a share too small for any one programme still gets its turn.

Example:
  avantan roster totals.csv --out seats.csv`;

const vertical = percentages(categoryKey, (name) => categoryKey(name) !== OPEN);
const horizontal = percentages(typeKey, isTypeName);

export function rosterCommand(): Command {
  return new Command('roster')
    .description("turn programmes' totals and percentages into seats.csv")
    .argument('<file>', 'a seat file with no category column')
    .requiredOption('--out <file>', 'the seat file to write, as .csv or .xlsx')
    .addOption(
      new Option('--vertical <shares>', 'percentages of a programme; OPEN has the rest')
        .argParser(vertical)
        .default(vertical(VERTICAL), VERTICAL),
    )
    .addOption(
      new Option('--horizontal <shares>', 'percentages of each category, or "none"')
        .argParser(horizontal)
        .default(horizontal(HORIZONTAL), HORIZONTAL),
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

function percentages(
  keyOf: (name: string) => string,
  isAllowed: (name: string) => boolean,
): (text: string) => Record<string, number> {
  return (text) => {
    const shares = (text === 'none' ? [] : text.split(',')).map((part) => {
      const [, name, percent] = /^\s*([^=]*[^=\s])\s*=\s*(\d{1,3}(?:\.\d{1,4})?)%?\s*$/.exec(part) ?? [];
      if (!name) throw new InvalidArgumentError(`Write ${quote(part)} as a name and a percentage, such as ST=7.5.`);
      if (!isAllowed(name)) throw new InvalidArgumentError(`${quote(name)} cannot have a share.`);
      return [name, Number(percent)] as const;
    });
    if (new Set(shares.map(([name]) => keyOf(name))).size < shares.length)
      throw new InvalidArgumentError('A name is given twice.');
    return Object.fromEntries(shares);
  };
}
