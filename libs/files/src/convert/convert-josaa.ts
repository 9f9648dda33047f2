import { compareIds, type Problems, quote } from '@avantan/market';
import { readCsv } from '../read-csv';
import { Findings, Row } from '../read-table';
import type { Source } from '../source';
import { type Conversion, type ConvertedRow, nameKey, sumOf, toConversion } from './conversion';
import { type JosaaColumns, josaaColumns } from './josaa-columns';
import { isSumRow, type JosaaPool, readPool, readTotal } from './josaa-row';
import { programmeId } from './programme-id';
import { firstOfMany, SumRows } from './sum-rows';

type Programmes = ReadonlyMap<string, readonly JosaaPool[]>;

/** The seat matrix of India's Joint Seat Allocation Authority. Throws an `InputError` with all that is wrong. */
export async function convertJosaa(source: Source): Promise<Conversion> {
  const findings = new Findings();
  const programmes = groupByProgramme(await readPools(source, findings), source, findings.problems);
  findings.warnings.push(...firstOfMany([...regionDifferences(programmes, source)]));
  const rows = [...programmes].flatMap(([id, pools]) =>
    pools.toSorted(triedFirst).flatMap((pool) => seatsOf(id, pool, pools[0]!)),
  );
  return toConversion(source, rows, findings);
}

async function readPools(source: Source, { problems, warnings }: Findings): Promise<JosaaPool[]> {
  const pools: JosaaPool[] = [];
  const sums = new SumRows(source.name);
  let columns: JosaaColumns | undefined;

  await readCsv(source, problems, (cells, line) => {
    const isFirst = !columns;
    columns ??= josaaColumns(cells, `${source.name}:${line}`);
    if (isFirst && columns.isNamed) return;
    const row = new Row(source.name, columns.header, problems);
    if (!row.load(cells, line)) return;
    if (isSumRow(row, columns)) return sums.check(readTotal(row, columns) ?? 0, line);
    const pool = readPool(row, columns);
    if (!pool) return;
    pools.push(pool);
    sums.addSeats(pool.total);
  });
  warnings.push(...sums.warnings());
  return pools;
}

function groupByProgramme(pools: readonly JosaaPool[], source: Source, problems: Problems): Programmes {
  const programmes = new Map<string, JosaaPool[]>();
  for (const pool of pools) {
    const id = programmeId({ name: pool.institute }, { name: pool.title });
    const earlier = programmes.get(id) ?? [];
    const clash = clashOf(id, pool, earlier);
    if (clash) problems.add(`${source.name}:${pool.line}: branch ${quote(pool.title)} ${clash}`);
    else programmes.set(id, [...earlier, pool]);
  }
  return programmes;
}

function clashOf(id: string, pool: JosaaPool, earlier: readonly JosaaPool[]): string | undefined {
  const namesOf = ({ institute, title }: JosaaPool): string => `${nameKey(institute)}\n${nameKey(title)}`;
  const stranger = earlier.find((other) => namesOf(other) !== namesOf(pool));
  if (stranger) return `gives the id ${quote(id)}, as does another on line ${stranger.line}. Reword one of the two.`;
  const twin = earlier.find((other) => poolName(other) === poolName(pool));
  if (!twin) return undefined;
  return (
    `of ${quote(pool.institute)} already has pool ${quote(poolName(pool))}, on line ${twin.line}. ` +
    'Drop the repeat or, if these are two programmes, give them different titles.'
  );
}

function* regionDifferences(programmes: Programmes, source: Source): Generator<string> {
  for (const pools of programmes.values()) {
    for (const { line, region, regionTotal } of pools) {
      const sum = sumOf(pools.filter((other) => other.region.pool === region.pool).map(({ total }) => total));
      if (regionTotal === undefined || regionTotal === sum) continue;
      yield `${source.name}:${line}: programme total is ${regionTotal}, but its rows for this region hold ${sum}.`;
    }
  }
}

/** A woman tries the seats that are for women first. Then by name, so that the order of the rows changes nothing. */
function triedFirst(one: JosaaPool, other: JosaaPool): number {
  return Number(other.isFemale) - Number(one.isFemale) || compareIds(one.region.pool, other.region.pool);
}

function poolName({ region, isFemale }: JosaaPool): string {
  return isFemale ? `${region.pool}-female` : region.pool;
}

function seatsOf(programme: string, pool: JosaaPool, { institute, title }: JosaaPool): ConvertedRow[] {
  const requires = [pool.region.requires, pool.isFemale ? 'female' : ''].filter((clause) => clause !== '').join(';');
  const shared = {
    line: pool.line,
    programme,
    institute,
    title,
    pool: poolName(pool),
    requires,
    meritList: meritListOf(pool),
  };
  return pool.categories.map(({ name, seats, pwd }) => ({ ...shared, category: name, seats, reserves: { PwD: pwd } }));
}

/** The degree decides, not the subject: Naval Architecture is engineering. */
function meritListOf({ institute, title }: JosaaPool): string {
  if (/^(INDIAN INSTITUTE OF TECHNOLOGY|IIT)\b/.test(nameKey(institute))) return 'advanced';
  if (/\b(BACHELOR OF ARCHITECTURE|B ?ARCH)\b/.test(nameKey(title))) return 'architecture';
  return /\b(BACHELOR OF PLANNING|B ?PLAN(NING)?)\b/.test(nameKey(title)) ? 'planning' : 'main';
}
