import { checkSeats, OPEN, type PoolTotal, quote } from '@avantan/market';
import { ABSENT } from './header';
import { Findings, readTable, reportAtLines } from './read-table';
import type { Source } from './source';

const SUM_LABEL = /^(grand |sub-? ?)?totals?( seats)?:?$/i;

/** A seat file with no categories: one row for each pool, with all its seats. Throws an `InputError`. */
export async function readTotals(source: Source): Promise<PoolTotal[]> {
  const { problems } = new Findings();
  const totals: PoolTotal[] = [];
  const lines: number[] = [];

  await readTable(source, problems, (header) => {
    const [programme, seats] = header.required('programme', 'seats');
    if (header.optional('category') !== ABSENT)
      header.refuse('it has a "category" column. Give one row for each programme, with its total.');
    const [institute, title, pool, requires, meritList] = ['institute', 'title', 'pool', 'requires', 'merit_list'].map(
      (name) => header.optional(name),
    );
    return (row) => {
      const label = [row.text(programme), row.text(institute!)].find((cell) => SUM_LABEL.test(cell));
      if (label) row.report(`${quote(label)} looks like a row of sums, whose seats would count twice. Delete the row.`);
      lines.push(row.line);
      totals.push({
        ...{
          programme: row.text(programme),
          institute: row.text(institute!),
          title: row.text(title!),
          pool: row.text(pool!),
        },
        ...{
          requires: row.words(requires!),
          meritList: row.text(meritList!).toLowerCase(),
          seats: row.whole(seats, 0) ?? 0,
        },
      });
    };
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
