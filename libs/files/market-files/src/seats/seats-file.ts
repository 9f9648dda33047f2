import { checkSeats, isTypeName, quote, SeatMatrix, type SeatRow, tidyType, typeKey } from '@avantan/market';
import {
  type Findings,
  type Header,
  type NamedColumn,
  overLimit,
  readTable,
  reportAtLines,
  type Row,
  type Rows,
  type Source,
  Spellings,
} from '@avantan/tables';
import { MARKET_GLOSSARY } from '../glossary';
import { MOST_RESERVE_COLUMNS, SEATS_LIMIT } from '../limits';
import { categoryMeant } from '../national-category';
import { nestingFault } from '../type-nesting';
import { lookAlikes } from './look-alikes';
import { poolReader } from './pool-columns';

const COLUMNS = ['institute', 'programme', 'title', 'pool', 'requires', 'merit_list', 'category', 'seats'];
const OPTIONAL = [
  ['only_for', 'onlyFor'],
  ['try_order', 'tryOrder'],
] as const;
const KEYS = ['programme', 'category', 'seats'] as const;

/** Undefined if the file is too broken to check others against. */
export async function readSeats(source: Source, findings: Findings): Promise<SeatMatrix | undefined> {
  const { problems, warnings } = findings;
  const rows: SeatRow[] = [];
  const lines: number[] = [];

  const begin = (header: Header): ((row: Row) => void) => {
    const [, category, seats] = header.required(...KEYS);
    const poolIn = poolReader(header, source);
    const reserves = reserveColumns(header, source);
    const spellings = source.isVerbatim ? undefined : new Spellings();
    const names = new Map<string, string>();
    warnings.push(...header.nearMisses([...COLUMNS, 'only_for', 'try_order', 'reserve:']), ...unreadReserves(header));

    return (row) => {
      const text = row.id(category);
      const name = names.get(text) ?? names.set(text, spellings?.of(categoryMeant(text)) ?? text).get(text)!;
      // A dash says that there are none. A blank may be an oversight.
      const count = row.text(seats) === '' ? row.whole(seats, 0) : row.count(seats);
      const reserved = reserves.map(({ index, suffix }) => [suffix, row.count(index) ?? 0] as const);
      lines.push(row.line);
      // V8 gives each object that starts with a spread a shape of its own, which would slow all that reads these.
      const more = {
        category: name,
        seats: count ?? 0,
        reserves: Object.fromEntries(count === undefined ? [] : reserved),
      };
      rows.push(Object.assign(poolIn(row), more));
    };
  };
  const isWhole = await readTable(source, findings, {
    kind: 'seats',
    limit: SEATS_LIMIT,
    glossary: MARKET_GLOSSARY,
    keys: (header) => header.firsts(...KEYS),
    begin,
  });
  if (!isWhole) return undefined;
  if (rows.length === 0) {
    problems.add(`${source.name}: the file has no seats. Add a row for each programme and category.`);
    return undefined;
  }
  checkSeats(rows, reportAtLines(source, lines, problems));
  warnings.push(...lookAlikes(rows, (index) => `${source.name}:${lines[index]}`));
  return new SeatMatrix(rows);
}

function reserveColumns(header: Header, { isVerbatim }: Source): NamedColumn[] {
  const columns = header.matching(/^reserve\s*:(.*)$/is, typeKey);
  if (columns.length > MOST_RESERVE_COLUMNS && !isVerbatim)
    header.refuse(`the file is ${overLimit(MOST_RESERVE_COLUMNS, 'reserve column')}.`);
  for (const { suffix } of columns) {
    const fault = isTypeName(suffix)
      ? !isVerbatim && nestingFault(suffix)
      : 'names no type. Write it as reserve:PwD/blind.';
    if (fault) header.refuse(`column ${quote(`reserve:${suffix}`)} ${fault}`);
  }
  return columns.map(({ index, suffix }) => ({ index, suffix: tidyType(suffix) }));
}

function unreadReserves(header: Header): string[] {
  return header
    .ignored()
    .filter((index) => /^(?:pw ?b? ?d|ph|women|female|girls)\b/.test(header.words[index]!))
    .map((index) => `${header.ignores(index)} If it is a reserve, start its name with "reserve:".`);
}

export function* seatRows(seats: SeatMatrix): Rows {
  const types = [...seats.types];
  // A matrix that does not use these is written without them, as the first format has it.
  const optional = OPTIONAL.filter(([, key]) => seats.rows.some((row) => (row[key] ?? '') !== ''));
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
      ...optional.map(([, key]) => row[key] ?? null),
      ...types.map(([key]) => reserves.get(key) ?? 0),
    ];
  }
}
