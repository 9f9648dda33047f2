import { type Allotment, type Holder, quote, type SeatMatrix } from '@avantan/market';
import { ABSENT } from './header';
import { type Entries, type Findings, readTable, reportAtLines } from './read-table';
import type { Source } from './source';
import type { Rows } from './write-csv';

/** Reads an earlier allotments.csv as seats that are held, by holders who all float. */
export async function readHolders(source: Source, seats: SeatMatrix, { problems }: Findings): Promise<Entries<Holder>> {
  const entries: Holder[] = [];
  const lines: number[] = [];

  await readTable(source, problems, (header) => {
    const [applicant, programme, category] = header.required('applicant', 'programme', 'category');
    const pool = header.optional('pool');

    return (row) => {
      const pools = seats.programme(row.text(programme))?.pools ?? [];
      if (pool === ABSENT && pools.length > 1) {
        return row.report(
          `programme ${quote(row.text(programme))} has several pools. Add a "pool" column to say which.`,
        );
      }
      lines.push(row.line);
      entries.push({
        applicant: row.text(applicant),
        programme: row.text(programme),
        pool: row.text(pool) || (pools.length === 1 ? pools[0]!.name : ''),
        category: row.text(category),
        response: 'FLOAT',
      });
    };
  });
  return { entries, report: reportAtLines(source, lines, problems) };
}

export function* allotmentRows(allotments: Iterable<Allotment>): Rows {
  yield ['applicant', 'programme', 'pool', 'category', 'dereserved', 'preference'];
  for (const { applicant, programme, pool, category, dereserved, preference } of allotments) {
    yield [applicant, programme, pool, category, dereserved ? 'yes' : 'no', preference];
  }
}

export function* holderRows(holders: Iterable<Holder>): Rows {
  yield ['applicant', 'programme', 'pool', 'category', 'response'];
  for (const { applicant, programme, pool, category, response } of holders) {
    yield [applicant, programme, pool, category, response];
  }
}
