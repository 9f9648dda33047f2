import { quote } from '@avantan/market';
import { ABSENT, isSumLabel, nameKey, oneLine, type Row } from '@avantan/tables';
import { seatsIn, sumOf } from '../matrix/conversion';
import type { JosaaColumns, SeatType } from './josaa-columns';
import { needsState, parseRegion, type Region, unknownRegion } from './josaa-region';

const IS_FEMALE = new Map([
  ['GENDER NEUTRAL', false],
  ['FEMALE ONLY', true],
  ['FEMALE ONLY INCLUDING SUPERNUMERARY', true],
]);

/** A row of JoSAA's matrix: one pool of one programme or, in a long form, one type of its seats. */
export interface JosaaPool {
  readonly line: number;
  readonly institute: string;
  readonly title: string;
  readonly region: Region;
  readonly isFemale: boolean;
  readonly counts: readonly (SeatType & { readonly seats: number })[];
  readonly total: number;
  /** What the row says both genders have together in its region, if it says. */
  readonly regionTotal: number | undefined;
}

export function isSumRow(row: Row, { institute, branch, region, gender }: JosaaColumns): boolean {
  return [institute, branch, region, gender].some((column) => isSumLabel(row.text(column)));
}

/** `rowType` is that of a row of a long form. Undefined if the row has a problem, which is then reported. */
export function readPool(row: Row, columns: JosaaColumns, rowType?: SeatType): JosaaPool | undefined {
  const [institute, title] = [row.filled(columns.institute), row.filled(columns.branch)];
  const region = readRegion(row, columns);
  const gender = row.text(columns.gender);
  const isFemale = IS_FEMALE.get(nameKey(gender));
  if (isFemale === undefined) {
    const offers = ['Gender-Neutral', 'Female-only'].map((pool) => columns.header.mapFor(columns.gender, pool, gender));
    row.report(`gender pool ${quote(gender)} is not known. Say which it is: ${offers.join(' or ')}.`);
  }

  const counts = columns.seats.map(({ index, type = rowType! }) => ({
    ...type,
    seats: seatsIn(row, index, columns.seats.length === 1),
  }));
  const sum = sumOf(counts.map(({ seats, isWithin }) => (isWithin ? 0 : seats)));
  const total = columns.total === ABSENT ? sum : readTotal(row, columns.total);
  if (total === undefined || counts.some(({ seats }) => Number.isNaN(seats))) return undefined;
  if (total !== sum) {
    const plain = sumOf(counts.map(({ seats, isPwd }) => (isPwd ? 0 : seats)));
    const orElse = `, or say that the PwD seats are counted in their category's: ${columns.header.mapRule('PwD', 'reserve:PwD')}`;
    row.report(
      `total is ${total}, but the row's seats add up to ${sum}. Correct one or the other${total === plain ? orElse : ''}.`,
    );
  }
  if (!institute || !title || !region || isFemale === undefined) return undefined;

  // Two numbers: the seats proper, and the supernumerary ones.
  const stated = /^(\d+)(?:\s+(\d+))?$/.exec(
    columns.programmeTotal
      .map((column) => row.text(column))
      .join(' ')
      .trim(),
  );
  const regionTotal = stated ? Number(stated[1]) + Number(stated[2] ?? 0) : undefined;
  const { line } = row;
  return { line, institute: oneLine(institute), title: oneLine(title), region, isFemale, counts, total, regionTotal };
}

/** A female pool's total carries a note: `21 (including "2" Supernumerary)`. */
export function readTotal(row: Row, column: number): number | undefined {
  const noted = /^(\d{1,9})\s*\(\s*including\b[^)]*\)$/i.exec(row.text(column));
  return noted ? Number(noted[1]) : row.whole(column, 0);
}

function readRegion(row: Row, { header, institute, region, state }: JosaaColumns): Region | undefined {
  const said = row.said.filter(({ kind, name }) => kind === 'tag' && /^state:/i.test(name));
  const home = said.map(({ name }) => name.slice('state:'.length)).join(' ') || row.text(state);
  const cell = row.text(region);
  const parsed = parseRegion(cell, home);
  if (parsed) return parsed;
  if (!needsState(cell)) row.report(() => unknownRegion(cell));
  else if (home !== '') row.report(() => unknownRegion(home));
  else {
    const offer = header.mapFor(institute, 'tag:state:NAME', row.text(institute));
    row.report(
      `quota ${quote(cell)} needs the institute's state. Add a column "State", or give it for each institute: ${offer}.`,
    );
  }
  return undefined;
}
