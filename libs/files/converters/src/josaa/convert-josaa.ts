import { compareIds, type Problems, quote } from '@avantan/market';
import { programmeId } from '@avantan/market-files';
import { Findings, nameKey, type Source } from '@avantan/tables';
import { type Conversion, type ConvertedRow, sumOf, toConversion } from '../matrix/conversion';
import { firstOfMany } from '../matrix/sheet/sum-rows';
import { CATEGORIES } from './josaa-columns';
import type { JosaaPool } from './josaa-row';
import { withPwdPools } from './pwd-pools';
import { readPools } from './read-pools';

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
    joined(pools)
      .sort(triedFirst)
      .flatMap((pool) => seatsOf(id, pool, pools[0]!)),
  );
  return toConversion(source, pwd === 'separate' ? withPwdPools(rows) : rows, findings);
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
  const { category, isPwd } = pool.counts[0]!;
  const rival = earlier.find(
    (other) => poolName(other) === poolName(pool) && other.region.requires !== pool.region.requires,
  );
  if (rival)
    return `has other states for its pool ${quote(pool.region.pool)} than on line ${rival.line}. Make the rows agree.`;
  const twin = earlier.find(
    (other) =>
      poolName(other) === poolName(pool) &&
      other.counts.some((count) => count.category === category && count.isPwd === isPwd),
  );
  if (!twin) return undefined;
  return (
    `of ${quote(pool.institute)} already has these seats of pool ${quote(poolName(pool))}, on line ${twin.line}. ` +
    'If these are two programmes, give them different titles. For one of several years or rounds, skip each other: --map "seats: COLUMN=VALUE is skipped".'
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

/** A long form has several rows for a pool. */
function joined(rows: readonly JosaaPool[]): JosaaPool[] {
  const pools = new Map<string, JosaaPool>();
  for (const row of rows) {
    const first = pools.get(poolName(row));
    pools.set(poolName(row), first ? { ...first, counts: [...first.counts, ...row.counts] } : row);
  }
  return [...pools.values()];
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
  return CATEGORIES.map((category) => {
    const counts = pool.counts.filter((count) => count.category === category);
    const seats = sumOf(counts.map(({ seats, isWithin }) => (isWithin ? 0 : seats)));
    return { ...shared, category, seats, reserves: { PwD: counts.find(({ isPwd }) => isPwd)?.seats ?? 0 } };
  });
}

/** The degree decides, not the subject: Naval Architecture is engineering. */
function meritListOf({ institute, title }: JosaaPool): string {
  if (/^(INDIAN INSTITUTE OF TECHNOLOGY|IIT)\b/.test(nameKey(institute))) return 'advanced';
  if (/\b(BACHELOR OF ARCHITECTURE|B ?ARCH)\b/.test(nameKey(title))) return 'architecture';
  return /\b(BACHELOR OF PLANNING|B ?PLAN(NING)?)\b/.test(nameKey(title)) ? 'planning' : 'main';
}
