import { withHomeState } from '../language/requirement-in-words';
import { poolNames, type Terms } from '../public/pool-names';

/**
 * A ladder speaks of a pool in every programme at once. It can be named by its terms if they are the same everywhere, or
 * differ only in which state is the programme's own. Any other keeps its own name.
 */
export function commonPoolNames(rows: readonly Terms[]): (pool: string) => string {
  const pools = [...new Set(rows.map(({ pool }) => pool))];
  const common = pools.flatMap((pool) => {
    const own = rows.filter((row) => row.pool === pool);
    const general = own.map((row) => ({ ...row, requires: withHomeState(row.requires) }));
    const terms = [own, general].find(areAlike)?.[0];
    return terms ? { ...terms, meritList: '' } : [];
  });
  const names = new Map(poolNames(common).map((name, at) => [common[at]!.pool, name]));
  // A ladder's sentence quotes the name itself.
  return (pool) => names.get(pool)?.replace(/^“(.*)”$/, '$1') || pool;
}

function areAlike(rows: readonly Terms[]): boolean {
  return rows.every(({ requires, onlyFor }) => requires === rows[0]!.requires && onlyFor === rows[0]!.onlyFor);
}
