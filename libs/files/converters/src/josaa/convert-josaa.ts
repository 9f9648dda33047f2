import { compareIds, type Problems, quote } from '@avantan/market';
import { MARKET_GLOSSARY, programmeId } from '@avantan/market-files';
import { belowData, Clutter, Findings, Header, nameKey, Row, type Source } from '@avantan/tables';
import { type Conversion, type ConvertedRow, sumOf, toConversion } from '../matrix/conversion';
import { MergedNames } from '../matrix/merged-names';
import { hasNumbers, readMatrix, withOneHeaderRow } from '../matrix/read-matrix';
import { firstOfMany, SumRows } from '../matrix/sum-rows';
import { josaaColumns, josaaFit, standardName } from './josaa-columns';
import { isSumRow, type JosaaPool, readPool, readTotal } from './josaa-row';
import { withPwdPools } from './pwd-pools';

/** PwD seats as a floor within each category, or as pools of their own. */
export const PWD_FORMS = ['reserve', 'separate'] as const;

export type PwdForm = (typeof PWD_FORMS)[number];

type Programmes = ReadonlyMap<string, readonly JosaaPool[]>;

/** The seat matrix of India's Joint Seat Allocation Authority. Throws an `InputError` with all that is wrong. */
export async function convertJosaa(source: Source, pwd: PwdForm = 'reserve'): Promise<Conversion> {
  const findings = new Findings();
  const programmes = groupByProgramme(await readPools(source, findings), source, findings.problems);
  findings.warnings.push(...firstOfMany([...regionDifferences(programmes, source)]));
  const rows = [...programmes].flatMap(([id, pools]) =>
    pools.toSorted(triedFirst).flatMap((pool) => seatsOf(id, pool, pools[0]!)),
  );
  return toConversion(source, pwd === 'separate' ? withPwdPools(rows) : rows, findings);
}

async function readPools(source: Source, findings: Findings): Promise<JosaaPool[]> {
  const matrix = await readMatrix(source, josaaFit, findings);
  const isNamed = !hasNumbers(matrix.first.cells);
  const names = new Header(matrix.first.cells.map(standardName), '', MARKET_GLOSSARY);
  const { above, first, below } = isNamed ? withOneHeaderRow(matrix, names.first('branch')) : matrix;
  // A second row only splits the programme's total into its two parts, and would hide that name.
  const columns = josaaColumns(
    isNamed && josaaFit(matrix.first.cells) === 1 ? matrix.first.cells : first.cells,
    `${source.name}:${first.line}`,
  );
  const { header, institute, branch, region, gender, total } = columns;
  const stray = above.find(
    ({ cells }) => hasNumbers(cells.slice(gender + 1)) && cells.filter(Boolean).length > gender + 2,
  );
  if (stray) header.refuse(belowData(stray));

  const pools: JosaaPool[] = [];
  const sums = new SumRows(source.name);
  const merged = new MergedNames([[institute], [branch], [region]], below);
  const clutter = new Clutter(header, [gender, total], isNamed ? [...above, first] : above);
  const row = new Row(source, header, findings.problems);
  for (const next of isNamed ? below : [first, ...below]) {
    const kind = clutter.kindOf(next.cells);
    if (kind === 'furniture' || kind === 'note' || !row.load(next.cells, next.line, next.marks)) continue;
    if (kind === 'sum' || isSumRow(row, columns)) {
      if (row.text(total) !== '') sums.check(readTotal(row, columns) ?? 0, next.line);
      continue;
    }
    row.load(merged.fill(next), next.line, next.marks);
    const pool = readPool(row, columns);
    if (!pool) continue;
    pools.push(pool);
    sums.addSeats(pool.total);
  }
  findings.warnings.push(...merged.warnings(source), ...sums.warnings());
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
