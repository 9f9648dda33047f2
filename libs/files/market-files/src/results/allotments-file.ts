import { type Allotment, type Holder, isInherited, type Provenance, type Response, type Seat } from '@avantan/market';
import {
  ABSENT,
  type Entries,
  Findings,
  type Header,
  readTable,
  reportAtLines,
  type Row,
  type Rows,
  type Source,
} from '@avantan/tables';
import { yesOrNo } from '../claims/claim-names';
import { ALLOTMENT_GLOSSARY } from '../glossary';
import { ROLL_LIMIT } from '../limits';
import { type Names, poolMeant, type Seated, SeatReader } from './seat-reader';

const RESPONSES: readonly Response[] = ['FLOAT', 'SLIDE', 'FREEZE'];
const SOURCE = ['from_pool', 'from_category'];

async function readSeated(
  source: Source,
  kind: 'held' | 'allotments',
  names: Names,
  findings: Findings,
  begin: (header: Header, reader: SeatReader) => (row: Row) => void,
): Promise<void> {
  let reader: SeatReader;
  await readTable(source, findings, {
    kind,
    limit: ROLL_LIMIT,
    glossary: ALLOTMENT_GLOSSARY,
    keys: (header) => header.firsts('applicant', 'programme', 'category'),
    begin: (header) => begin(header, (reader = new SeatReader(header, names))),
    end: () => reader.settle(findings),
  });
}

/** Reads an earlier allotments.csv as seats that are held. All float, unless the file is a bundle's, with responses. */
export async function readHolders(
  source: Source,
  names: Names,
  findings: Findings,
  hasResponses = false,
): Promise<Entries<Holder>> {
  const entries: Holder[] = [];
  const lines: number[] = [];
  await readSeated(source, 'held', names, findings, (header, reader) => {
    const provenanceIn = names.rulebook && provenanceReader(header, names, reader);
    const [column] = hasResponses ? header.required('response') : [ABSENT];
    return (row) => {
      const seat = reader.read(row);
      const response = hasResponses ? RESPONSES.find((name) => name === row.text(column)) : 'FLOAT';
      if (!response) row.reportCell(column, `is none of ${RESPONSES.join(', ')}.`);
      if (!seat || !response) return;
      lines.push(row.line);
      entries.push({ ...seat, ...provenanceIn?.(row, seat), response });
    };
  });
  return { entries, report: reportAtLines(source, lines, findings.problems) };
}

/** Reads a result to be verified. Only its form is checked: an unknown name is for the verifier to find. Throws an `InputError`. */
export async function readAllotments(
  source: Source,
  names: Names,
  findings = new Findings(),
): Promise<(Seated & Provenance)[]> {
  const allotments: (Seated & Provenance)[] = [];
  await readSeated(source, 'allotments', names, findings, (header, reader) => {
    const provenanceIn = provenanceReader(header, names, reader);
    return (row) => {
      const seat = reader.read(row);
      const provenance = provenanceIn(row, seat);
      if (seat) allotments.push({ ...seat, ...provenance });
    };
  });
  findings.problems.throwIfAny();
  return allotments;
}

/** What the file has no column for is left out. A blank source is the row's own seat. */
function provenanceReader(
  header: Header,
  { seats }: Names,
  reader: SeatReader,
): (row: Row, seat: Seat | undefined) => Provenance {
  const [mark, pool, category] = ['dereserved', ...SOURCE].map((name) => header.optional(name)) as [
    number,
    number,
    number,
  ];
  return (row, seat) => {
    const dereserved = yesOrNo(row.text(mark));
    if (dereserved === undefined && !row.isNone(mark)) row.reportCell(mark, 'is neither yes nor no.');
    const marked = dereserved === undefined ? {} : { dereserved };
    if (row.isNone(category) && !row.isNone(pool))
      row.reportCell(pool, 'comes with no from_category. Give both, or neither.');
    if (category === ABSENT || !seat) return marked;
    if (row.isNone(category)) return { ...marked, fromPool: '', fromCategory: '' };

    const pools = seats.programme(seat.programme)?.pools ?? [];
    const blank = pool !== ABSENT && pools.some(({ name }) => name === '') ? '' : seat.pool;
    const fromPool = row.isNone(pool) ? blank : poolMeant(row.text(pool), pools);
    return { ...marked, fromPool, fromCategory: reader.categoryMeant(row.text(category)) };
  };
}

export function* grantedRows(granted: Iterable<Seated>): Rows {
  yield ['applicant', 'programme', 'pool', 'category'];
  for (const { applicant, programme, pool, category } of granted) yield [applicant, programme, pool, category];
}

/** `withSources` is for a result under a rulebook. */
export function* allotmentRows(allotments: Iterable<Allotment>, withSources = false): Rows {
  yield ['applicant', 'programme', 'pool', 'category', 'dereserved', 'preference', ...(withSources ? SOURCE : [])];
  for (const { applicant, programme, pool, category, dereserved, preference, fromPool, fromCategory } of allotments) {
    const cells = [applicant, programme, pool, category, dereserved ? 'yes' : 'no', preference];
    yield withSources ? [...cells, fromPool ?? '', fromCategory ?? ''] : cells;
  }
}

export function* holderRows(holders: Iterable<Holder>, withSources = false): Rows {
  yield ['applicant', 'programme', 'pool', 'category', 'response', ...(withSources ? ['dereserved', ...SOURCE] : [])];
  for (const holder of holders) {
    const { applicant, programme, pool, category, response, fromPool = '', fromCategory = '' } = holder;
    const cells = [applicant, programme, pool, category, response];
    yield withSources ? [...cells, isInherited(holder) ? 'yes' : 'no', fromPool, fromCategory] : cells;
  }
}
