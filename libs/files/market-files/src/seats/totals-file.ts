import { checkSeats, OPEN, type PoolTotal } from '@avantan/market';
import { ABSENT, type Findings, isSumLabel, readTable, type Source } from '@avantan/tables';
import { takeExplained } from '../claims/stated';
import { MARKET_GLOSSARY } from '../glossary';
import { SEATS_LIMIT } from '../limits';
import { nationalCategoryMeant } from '../national-category';
import { poolReader, seatsIn } from './pool-columns';
import { qualifyProgrammes } from './qualify-programmes';
import { withoutRepeats } from './repeated-rows';
import type { SeatLine } from './seat-line';
import { unreadSeatColumns } from './unread-seat-columns';

const OPTIONAL = ['institute', 'title', 'pool', 'requires', 'merit_list', 'only_for', 'try_order', 'aliases'];

/** A seat file with no categories: one row for each pool, with all its seats. Throws an `InputError`. */
export async function readTotals(source: Source, findings: Findings): Promise<PoolTotal[]> {
  const { problems, warnings } = findings;
  const read: SeatLine[] = [];

  const header = await readTable(source, findings, {
    kind: 'seats',
    limit: SEATS_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: (header) => header.firsts('programme', 'seats'),
    begin(header) {
      const [, seats] = header.required('programme', 'seats');
      const category = header.optional('category');
      if (category !== ABSENT)
        header.refuse(
          `it has a "category" column, so its seats are split already. If that column is something else: ${header.mapFor(category, 'ignored')}.`,
        );
      const poolIn = poolReader(header, source);
      takeExplained(header, ['pool', 'tag']);
      return (row) => {
        const pool = poolIn(row);
        if (isSumLabel(pool.institute))
          row.report(
            'this looks like a row of sums, whose seats would count twice. Leave its programme blank, and it is skipped.',
          );
        const more = { category: OPEN, seats: seatsIn(row, seats) ?? 0, reserves: {} };
        read.push({ row: Object.assign(pool, more), place: row.place, cells: row.cells });
      };
    },
  });
  if (header && read.length === 0 && problems.isEmpty)
    problems.add(`${source.name}: the file has no rows. Add one for each programme.`);
  const lines = header ? withoutRepeats(qualifyProgrammes(read, header, findings), header, problems) : [];
  const rows = lines.map(({ row }) => row);
  checkSeats(rows, (index, message) => problems.add(`${lines[index]!.place}: ${message}`));
  problems.throwIfAny();
  warnings.push(...unreadSeatColumns(header!, OPTIONAL));
  const split = header!.ignored().find((column) => nationalCategoryMeant(header!.nameOf(column)));
  if (split !== undefined)
    warnings.push(
      `${header!.ignores(split)} If the seats are split by category already, give the file with no percentages.`,
    );
  return rows;
}
