import { checkSeats, OPEN, type PoolTotal } from '@avantan/market';
import { ABSENT, type Findings, isSumLabel, readTable, reportAtLines, type Source } from '@avantan/tables';
import { MARKET_GLOSSARY } from '../glossary';
import { SEATS_LIMIT } from '../limits';
import { poolReader } from './pool-columns';

/** A seat file with no categories: one row for each pool, with all its seats. Throws an `InputError`. */
export async function readTotals(source: Source, findings: Findings): Promise<PoolTotal[]> {
  const { problems, warnings } = findings;
  const totals: PoolTotal[] = [];
  const lines: number[] = [];

  await readTable(source, findings, {
    kind: 'seats',
    limit: SEATS_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: (header) => header.firsts('programme', 'seats'),
    begin(header) {
      const [, seats] = header.required('programme', 'seats');
      if (header.optional('category') !== ABSENT)
        header.refuse('it has a "category" column. Give one row for each programme, with its total.');
      const poolIn = poolReader(header, source);
      warnings.push(
        ...header.nearMisses(['institute', 'title', 'pool', 'requires', 'merit_list', 'only_for', 'try_order']),
      );
      return (row) => {
        const pool = poolIn(row);
        if (isSumLabel(pool.institute))
          row.report('this looks like a row of sums, whose seats would count twice. Delete the row.');
        lines.push(row.line);
        totals.push({ ...pool, seats: (row.text(seats) === '' ? row.whole(seats, 0) : row.count(seats)) ?? 0 });
      };
    },
  });
  if (problems.isEmpty && totals.length === 0)
    problems.add(`${source.name}: the file has no rows. Add one for each programme.`);
  checkSeats(
    totals.map((total) => ({ ...total, category: OPEN, reserves: {} })),
    reportAtLines(source, lines, problems),
  );
  problems.throwIfAny();
  return totals;
}
