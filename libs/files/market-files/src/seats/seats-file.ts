import { checkSeats, isTypeName, OPEN, quote, SeatMatrix, type SeatRow, tidyType, typeKey } from '@avantan/market';
import {
  ABSENT,
  type Findings,
  type Header,
  type NamedColumn,
  overLimit,
  readTable,
  type Row,
  type Rows,
  type Source,
  Spellings,
} from '@avantan/tables';
import { ANY, namesOf, takeExplained, valueReader } from '../claims/stated';
import { MARKET_GLOSSARY } from '../glossary';
import { MOST_RESERVE_COLUMNS, SEATS_LIMIT } from '../limits';
import { categoryMeant } from '../national-category';
import { nestingFault } from '../type-nesting';
import { lookAlikes } from './look-alikes';
import { findOpenSeats, judgeNoCategory } from './open-seats';
import { poolReader, seatsIn } from './pool-columns';
import { qualifyProgrammes } from './qualify-programmes';
import { withoutRepeats } from './repeated-rows';
import { findReserveRows, foldReserveRows, withReserve } from './reserve-rows';
import type { SeatLine } from './seat-line';
import { unreadSeatColumns, unrestrictedByName } from './unread-seat-columns';

const COLUMNS = ['institute', 'programme', 'title', 'pool', 'requires', 'merit_list', 'category', 'seats'];
const OPTIONAL: Record<string, (row: SeatRow) => string | number | undefined> = {
  only_for: (row) => row.onlyFor,
  try_order: (row) => row.tryOrder,
  aliases: (row) => row.aliases?.join(';'),
};

/** Undefined if the file is too broken to check others against. */
export async function readSeats(source: Source, findings: Findings): Promise<SeatMatrix | undefined> {
  const { problems, warnings } = findings;
  const read: SeatLine[] = [];
  const header = await readTable(source, findings, {
    kind: 'seats',
    limit: SEATS_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: (header) => header.firsts('programme', 'category', 'seats'),
    begin(header) {
      const lineIn = lineReader(header, source);
      return (row) => void read.push(lineIn(row));
    },
    end(header) {
      if (read.length > 0 && header.firsts('category')[0] === ABSENT && statedCategories(header).length === 0)
        judgeNoCategory(header, findings);
    },
  });
  if (!header) return undefined;
  if (read.length === 0) {
    problems.add(`${source.name}: the file has no seats. Add a row for each programme and category.`);
    return undefined;
  }
  const lines = source.isVerbatim ? read : interpreted(read, header, findings);
  const rows = lines.map(({ row }) => row);
  checkSeats(rows, (index, message) => problems.add(`${lines[index]!.place}: ${message}`));
  warnings.push(
    ...unreadSeatColumns(header, [...COLUMNS, ...Object.keys(OPTIONAL), 'reserve:']),
    ...unrestrictedByName(lines),
    ...lookAlikes(rows, (index) => lines[index]!.place),
  );
  return new SeatMatrix(rows);
}

function lineReader(header: Header, source: Source): (row: Row) => SeatLine {
  const [, seats] = header.required('programme', 'seats');
  const category = header.optional('category', MARKET_GLOSSARY.ifRequired.category);
  const poolIn = poolReader(header, source);
  const [reserves, further] = [typeColumns(header, source, 'reserve'), typeColumns(header, source, 'type')];
  const partsIn = valueReader(header, ['type', 'reserve']);
  takeExplained(header, ['category', 'type', 'reserve', 'pool', 'tag']);
  const spellings = source.isVerbatim ? undefined : new Spellings();
  const names = new Map<string, string>();

  return (row) => {
    const [stated] = namesOf('category', row.said);
    const text = stated ?? (category === ABSENT ? OPEN : row.id(category));
    const name = names.get(text) ?? names.set(text, spellings?.of(categoryMeant(text)) ?? text).get(text)!;
    const [part, other] = [...row.said.filter(({ kind }) => kind === 'type' || kind === 'reserve'), ...partsIn(row)];
    if (other)
      row.report(
        `the map reserves these seats for both ${part!.name} and ${other.name}. Make one of them a pool, with a tag.`,
      );
    const count = seatsIn(row, seats);
    const reserved = reserves.map(({ index, suffix }) => [suffix, row.count(index) ?? 0] as const);
    // V8 gives each object that starts with a spread a shape of its own, which would slow all that reads these.
    const more = {
      category: name,
      seats: count ?? 0,
      reserves: Object.fromEntries(count === undefined ? [] : reserved),
    };
    let seatRow: SeatRow = Object.assign(poolIn(row), more);
    for (const { index, suffix } of further) seatRow = withReserve(seatRow, suffix, row.count(index) ?? 0, true);
    return { row: seatRow, place: row.place, cells: row.cells, part };
  };
}

/** What only the whole file can show. */
function interpreted(read: readonly SeatLine[], header: Header, findings: Findings): readonly SeatLine[] {
  const stated = statedCategories(header);
  const isStated = (category: string): boolean => stated.includes(category);
  let lines = qualifyProgrammes(read, header, findings);
  lines = findOpenSeats(lines, header, isStated, findings);
  lines = findReserveRows(lines, header, isStated, findings);
  return foldReserveRows(withoutRepeats(lines, header, findings.problems), findings);
}

function statedCategories({ cells, mapped }: Header): string[] {
  return namesOf(
    'category',
    cells.flatMap((_, column) => mapped?.statementsOf(column) ?? []),
  );
}

/** Under `reserve:` are some of the row's seats; under `type:`, further ones, which are added outermost first. */
function typeColumns(header: Header, { isVerbatim }: Source, kind: 'reserve' | 'type'): NamedColumn[] {
  const columns = header
    .matching(new RegExp(`^${kind}\\s*:(.*)$`, 'is'), typeKey)
    .filter(({ suffix }) => !suffix.includes(ANY));
  if (columns.length > MOST_RESERVE_COLUMNS && !isVerbatim)
    header.refuse(`the file is ${overLimit(MOST_RESERVE_COLUMNS, 'reserve column')}.`);
  for (const { suffix } of columns) {
    const fault = isTypeName(suffix)
      ? !isVerbatim && nestingFault(suffix)
      : `names no type. Write it as ${kind}:PwD/blind.`;
    if (fault) header.refuse(`column ${quote(`${kind}:${suffix}`)} ${fault}`);
  }
  const tidied = columns.map(({ index, suffix }) => ({ index, suffix: tidyType(suffix) }));
  return kind === 'type' ? tidied.sort((one, other) => one.suffix.length - other.suffix.length) : tidied;
}

export function* seatRows(seats: SeatMatrix): Rows {
  const types = [...seats.types];
  // A matrix that does not use these is written without them, as the first format has it.
  const optional = Object.entries(OPTIONAL).filter(([, cellOf]) =>
    seats.rows.some((row) => (cellOf(row) ?? '') !== ''),
  );
  yield [...COLUMNS, ...optional.map(([name]) => name), ...types.map(([, type]) => `reserve:${type}`)];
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
      ...optional.map(([, cellOf]) => cellOf(row) ?? null),
      ...types.map(([key]) => reserves.get(key) ?? 0),
    ];
  }
}
