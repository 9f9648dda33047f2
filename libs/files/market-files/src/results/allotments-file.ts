import {
  type Allotment,
  type Holder,
  isInherited,
  type Market,
  type Provenance,
  quote,
  type Response,
  type Seat,
} from '@avantan/market';
import {
  ABSENT,
  type Entries,
  Findings,
  type Header,
  KnownIds,
  readTable,
  reportAtLines,
  type Row,
  type Rows,
  type Source,
} from '@avantan/tables';
import { MARKET_GLOSSARY } from '../glossary';
import { ROLL_LIMIT } from '../limits';
import { categoryMeant } from '../national-category';

type Seated = Seat & { readonly applicant: string };
type Names = Pick<Market, 'seats' | 'applicants' | 'rulebook'>;

const RESPONSES: readonly Response[] = ['FLOAT', 'SLIDE', 'FREEZE'];
const KEYS = ['applicant', 'programme', 'category'] as const;
const SOURCE = ['from_pool', 'from_category'];
const LAYOUT = {
  kind: 'allotments',
  limit: ROLL_LIMIT,
  glossary: MARKET_GLOSSARY,
  keys: (header: Header): number[] => header.firsts(...KEYS),
};

/** A spreadsheet can turn yes and no into its own TRUE and FALSE. */
const MARKS = new Map(Object.entries({ yes: true, y: true, true: true, no: false, n: false, false: false }));

/** Reads an earlier allotments.csv as seats that are held. All float, unless the file is a bundle's, with responses. */
export async function readHolders(
  source: Source,
  names: Names,
  findings: Findings,
  hasResponses = false,
): Promise<Entries<Holder>> {
  const entries: Holder[] = [];
  const lines: number[] = [];
  await readTable(source, findings, {
    ...LAYOUT,
    begin(header) {
      const seatIn = seatReader(header, names);
      const provenanceIn = names.rulebook && provenanceReader(header, names);
      const [column] = hasResponses ? header.required('response') : [ABSENT];
      return (row) => {
        const seat = seatIn(row);
        const response = hasResponses ? RESPONSES.find((name) => name === row.text(column)) : 'FLOAT';
        if (!response) row.reportCell(column, `is none of ${RESPONSES.join(', ')}.`);
        if (!seat || !response) return;
        lines.push(row.line);
        entries.push({ ...seat, ...provenanceIn?.(row, seat), response });
      };
    },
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
  await readTable(source, findings, {
    ...LAYOUT,
    begin(header) {
      const seatIn = seatReader(header, names);
      const provenanceIn = provenanceReader(header, names);
      return (row) => {
        const seat = seatIn(row);
        const provenance = provenanceIn(row, seat);
        if (seat) allotments.push({ ...seat, ...provenance });
      };
    },
  });
  findings.problems.throwIfAny();
  return allotments;
}

function seatReader(header: Header, { seats, applicants }: Names): (row: Row) => Seated | undefined {
  const [applicant, programme, category] = header.required(...KEYS);
  const pool = header.optional('pool');
  const applicantIn = idReader(applicant, applicants, 'on the roll');
  const programmeIn = idReader(programme, seats.programmes, 'in the seat matrix');
  return (row) => {
    // Some systems list everyone, with or without a seat.
    const isUnseated = row.isNone(programme) && row.isNone(category) && !seats.programme(row.text(programme));
    if (isUnseated && row.text(applicant) !== '') return undefined;
    const ids = { applicant: applicantIn(row), programme: programmeIn(row) };
    if (ids.applicant === undefined || ids.programme === undefined) return undefined;
    const pools = seats.programme(ids.programme)?.pools ?? [];
    if (pool === ABSENT && pools.length > 1) {
      row.report(`programme ${quote(ids.programme)} has several pools. Add a "pool" column to say which.`);
      return undefined;
    }
    const named = row.isNone(pool) ? '' : poolMeant(row.text(pool), pools);
    return {
      applicant: ids.applicant,
      programme: ids.programme,
      pool: named || (pools.length === 1 ? pools[0]!.name : ''),
      category: categoryIn(row.text(category), seats),
    };
  };
}

/** What the file has no column for is left out. A blank source is the row's own seat. */
function provenanceReader(header: Header, { seats }: Names): (row: Row, seat: Seat | undefined) => Provenance {
  const [mark, pool, category] = ['dereserved', ...SOURCE].map((name) => header.optional(name)) as [
    number,
    number,
    number,
  ];
  return (row, seat) => {
    const dereserved = MARKS.get(row.text(mark).toLowerCase());
    if (dereserved === undefined && !row.isNone(mark)) row.reportCell(mark, 'is neither yes nor no.');
    const marked = dereserved === undefined ? {} : { dereserved };
    if (row.isNone(category) && !row.isNone(pool))
      row.reportCell(pool, 'comes with no from_category. Give both, or neither.');
    if (category === ABSENT || !seat) return marked;
    if (row.isNone(category)) return { ...marked, fromPool: '', fromCategory: '' };

    const pools = seats.programme(seat.programme)?.pools ?? [];
    const blank = pool !== ABSENT && pools.some(({ name }) => name === '') ? '' : seat.pool;
    const fromPool = row.isNone(pool) ? blank : poolMeant(row.text(pool), pools);
    return { ...marked, fromPool, fromCategory: categoryIn(row.text(category), seats) };
  };
}

function categoryIn(text: string, seats: Names['seats']): string {
  return seats.category(text) ? text : categoryMeant(text);
}

/** The pool that has this name in another letter case, unless the name is, or could be, that of another. */
function poolMeant(text: string, pools: readonly { readonly name: string }[]): string {
  const alike = pools.filter(({ name }) => name.toLowerCase() === text.toLowerCase());
  return alike.length === 1 ? alike[0]!.name : text;
}

/** Undefined, with a report, for an id that is blank or that a spreadsheet has spoilt. Any other unknown id passes. */
function idReader(
  column: number,
  known: readonly { readonly id: string }[],
  owner: string,
): (row: Row) => string | undefined {
  const ids = new Set(known.map(({ id }) => id));
  const twins = new KnownIds(() => ids, owner);
  return (row) => {
    const id = row.text(column);
    if (ids.has(id)) return id;
    if (id === '') return row.filled(column);
    const damage = twins.damageTo(id);
    if (damage) row.reportCell(column, damage);
    return damage ? undefined : (twins.same(id) ?? id);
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
