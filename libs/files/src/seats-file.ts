import {
  categoryKey,
  checkSeats,
  isTypeName,
  quote,
  SeatMatrix,
  type SeatRow,
  tidyType,
  typeKey,
} from '@avantan/market';
import { nationalCategoryMeant } from './national-category';
import { type Findings, readTable, reportAtLines } from './read-table';
import type { Source } from './source';
import type { Rows } from './write-csv';

const COLUMNS = ['institute', 'programme', 'title', 'pool', 'requires', 'merit_list', 'category', 'seats'];

/** Undefined if the file is too broken to check others against. */
export async function readSeats(source: Source, { problems, warnings }: Findings): Promise<SeatMatrix | undefined> {
  const rows: SeatRow[] = [];
  const lines: number[] = [];

  const isWhole = await readTable(source, problems, (header) => {
    const [programme, category, seats] = header.required('programme', 'category', 'seats');
    const institute = header.optional('institute');
    const title = header.optional('title');
    const pool = header.optional('pool');
    const requires = header.optional('requires');
    const meritList = header.optional('merit_list');
    const reserves = header.matching(/^reserve\s*:(.*)$/is, typeKey);
    for (const { suffix } of reserves) {
      if (!isTypeName(suffix))
        header.refuse(`column ${quote(`reserve:${suffix}`)} names no type. Write it as reserve:PwD/blind.`);
    }
    warnings.push(...header.nearMisses([...COLUMNS, 'reserve:']));

    return (row) => {
      // Any other name makes a new category, whose seats would stay vacant with no word of why.
      const meant = nationalCategoryMeant(row.text(category));
      if (meant && meant !== categoryKey(row.text(category))) {
        row.report(`category ${quote(row.text(category))} is nearly ${quote(meant)}. Write that, or a distinct name.`);
      }
      const count = row.whole(seats, 0);
      const reserved = reserves.map(
        ({ index, suffix }) => [tidyType(suffix), row.text(index) === '' ? 0 : (row.whole(index, 0) ?? 0)] as const,
      );
      lines.push(row.line);
      rows.push({
        programme: row.text(programme),
        institute: row.words(institute),
        title: row.words(title),
        pool: row.text(pool),
        requires: row.words(requires),
        meritList: row.text(meritList).toLowerCase(),
        category: row.text(category),
        seats: count ?? 0,
        reserves: Object.fromEntries(count === undefined ? [] : reserved),
      });
    };
  });
  if (!isWhole) return undefined;
  if (rows.length === 0) {
    problems.add(`${source.name}: the file has no seats. Add a row for each programme and category.`);
    return undefined;
  }
  checkSeats(rows, reportAtLines(source, lines, problems));
  return new SeatMatrix(rows);
}

export function* seatRows(seats: SeatMatrix): Rows {
  const types = [...seats.types];
  yield [...COLUMNS, ...types.map(([, type]) => `reserve:${type}`)];
  for (const row of seats.rows) {
    const reserves = new Map(Object.entries(row.reserves).map(([type, count]) => [typeKey(type), count]));
    const { institute, programme, title, pool, requires, meritList, category } = row;
    yield [
      institute,
      programme,
      title,
      pool,
      requires,
      meritList,
      category,
      row.seats,
      ...types.map(([key]) => reserves.get(key) ?? 0),
    ];
  }
}
