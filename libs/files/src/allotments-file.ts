import { type Allotment, type Holder, quote, type Response, type Seat, type SeatMatrix } from '@avantan/market';
import { ABSENT, type Header } from './header';
import { type Entries, Findings, readTable, reportAtLines, type Row } from './read-table';
import type { Source } from './source';
import type { Rows } from './write-csv';

type Seated = Seat & { readonly applicant: string };

const RESPONSES: readonly Response[] = ['FLOAT', 'SLIDE', 'FREEZE'];

/** Reads an earlier allotments.csv as seats that are held. All float, unless the file is a bundle's, with responses. */
export async function readHolders(
  source: Source,
  seats: SeatMatrix,
  { problems }: Findings,
  hasResponses = false,
): Promise<Entries<Holder>> {
  const entries: Holder[] = [];
  const lines: number[] = [];
  await readTable(source, problems, (header) => {
    const seatIn = seatReader(header, seats);
    const [column] = hasResponses ? header.required('response') : [ABSENT];
    return (row) => {
      const seat = seatIn(row);
      const response = hasResponses ? RESPONSES.find((name) => name === row.text(column)) : 'FLOAT';
      if (!response) row.report(`response ${quote(row.text(column))} is none of ${RESPONSES.join(', ')}.`);
      if (!seat || !response) return;
      lines.push(row.line);
      entries.push({ ...seat, response });
    };
  });
  return { entries, report: reportAtLines(source, lines, problems) };
}

/** Reads a result to be verified. Only its form is checked: an unknown name is for the verifier to find. Throws an `InputError`. */
export async function readAllotments(
  source: Source,
  seats: SeatMatrix,
): Promise<(Seated & { dereserved?: boolean })[]> {
  const { problems } = new Findings();
  const allotments: (Seated & { dereserved?: boolean })[] = [];
  await readTable(source, problems, (header) => {
    const seatIn = seatReader(header, seats);
    const column = header.optional('dereserved');
    return (row) => {
      const seat = seatIn(row);
      const mark = row.text(column).toLowerCase();
      if (!['', 'yes', 'no'].includes(mark)) row.report(`dereserved ${quote(row.text(column))} is neither yes nor no.`);
      if (seat) allotments.push({ ...seat, ...(mark && { dereserved: mark === 'yes' }) });
    };
  });
  problems.throwIfAny();
  return allotments;
}

function seatReader(header: Header, seats: SeatMatrix): (row: Row) => Seated | undefined {
  const [applicant, programme, category] = header.required('applicant', 'programme', 'category');
  const pool = header.optional('pool');
  return (row) => {
    const pools = seats.programme(row.text(programme))?.pools ?? [];
    if (pool === ABSENT && pools.length > 1) {
      row.report(`programme ${quote(row.text(programme))} has several pools. Add a "pool" column to say which.`);
      return undefined;
    }
    return {
      applicant: row.text(applicant),
      programme: row.text(programme),
      pool: row.text(pool) || (pools.length === 1 ? pools[0]!.name : ''),
      category: row.text(category),
    };
  };
}

export function* grantedRows(granted: Iterable<Seated>): Rows {
  yield ['applicant', 'programme', 'pool', 'category'];
  for (const { applicant, programme, pool, category } of granted) yield [applicant, programme, pool, category];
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
