import { quote } from '@avantan/market';
import { isSumLabel, nameKey, oneLine, type Row } from '@avantan/tables';
import { sumOf } from '../matrix/conversion';
import type { JosaaColumns } from './josaa-columns';
import { parseRegion, type Region, unknownRegion } from './josaa-region';

const IS_FEMALE = new Map([
  ['GENDER NEUTRAL', false],
  ['FEMALE ONLY', true],
  ['FEMALE ONLY INCLUDING SUPERNUMERARY', true],
]);

/** A row of JoSAA's matrix: one pool of one programme. */
export interface JosaaPool {
  readonly line: number;
  readonly institute: string;
  readonly title: string;
  readonly region: Region;
  readonly isFemale: boolean;
  readonly categories: readonly { readonly name: string; readonly seats: number; readonly pwd: number }[];
  readonly total: number;
  /** What the row says both genders have together in its region, if it says. */
  readonly regionTotal: number | undefined;
}

export function isSumRow(row: Row, { institute, branch, region, gender }: JosaaColumns): boolean {
  return [institute, branch, region, gender].some((column) => isSumLabel(row.text(column)));
}

/** Undefined if the row has a problem, which is then reported. */
export function readPool(row: Row, columns: JosaaColumns): JosaaPool | undefined {
  const [institute, title] = [row.filled(columns.institute), row.filled(columns.branch)];
  const region = parseRegion(row.text(columns.region));
  if (!region) row.report(() => unknownRegion(row.text(columns.region)));
  const isFemale = IS_FEMALE.get(nameKey(row.text(columns.gender)));
  if (isFemale === undefined) {
    row.report(`gender pool ${quote(row.text(columns.gender))} is not known. Write "Gender-Neutral" or "Female-only".`);
  }

  const categories = columns.categories.map(({ name, ...at }) => {
    const [plain, pwd] = [row.count(at.plain) ?? NaN, row.count(at.pwd) ?? NaN];
    return { name, seats: plain + pwd, pwd };
  });
  const sum = sumOf(categories.map(({ seats }) => seats));
  const total = readTotal(row, columns);
  if (total === undefined || Number.isNaN(sum)) return undefined;
  if (total !== sum) row.report(`total is ${total}, but the row's seats add up to ${sum}. Correct one or the other.`);
  if (!institute || !title || !region || isFemale === undefined) return undefined;

  // Two numbers: the seats proper, and the supernumerary ones.
  const stated = /^(\d+)(?:\s+(\d+))?$/.exec(row.text(columns.programmeTotal));
  const regionTotal = stated ? Number(stated[1]) + Number(stated[2] ?? 0) : undefined;
  return {
    line: row.line,
    institute: oneLine(institute),
    title: oneLine(title),
    region,
    isFemale,
    categories,
    total,
    regionTotal,
  };
}

/** A female pool's total carries a note: `21 (including "2" Supernumerary)`. */
export function readTotal(row: Row, { total }: JosaaColumns): number | undefined {
  const noted = /^(\d{1,9})\s*\(\s*including\b[^)]*\)$/i.exec(row.text(total));
  return noted ? Number(noted[1]) : row.whole(total, 0);
}
