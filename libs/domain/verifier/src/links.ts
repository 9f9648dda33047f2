import {
  isSameCategory,
  type Ladder,
  laddersFor,
  type Link,
  type Market,
  type MatrixRow,
  type RowPattern,
} from '@avantan/market';

/** The links between different rows, by this library's own reading of the ladders. Those of a programme are in order. */
export function linksIn({ seats, lending, rulebook, stage: given = {} }: Omit<Market, 'choices'>): Link[] {
  // With no transfer, its ladder is taken to be off everywhere. That gives the same seats, and names a wrong loan as one.
  const { ladders, stage } = rulebook?.ladders
    ? { ladders: rulebook.ladders, stage: given }
    : laddersFor(lending === 'none' ? [] : lending);
  const { index } = seats;
  const spare = new Set(stage.spareRows?.map((seat) => index.at(seat)));

  const isOn = (ladder: Ladder, source: MatrixRow): boolean => {
    if (ladder.after_vacancy && !stage.isFinal && !spare.has(source)) return false;
    if (stage.round === undefined) return true;
    return ladder.from_round === 'final' ? stage.isFinal === true : (ladder.from_round ?? 1) <= stage.round;
  };

  const byStep: Link[][] = [];
  for (const source of seats.rows.filter((row) => row.seats > 0).map((row) => index.at(row)!)) {
    const ladder = ladders.find(({ from }) => fits(from, source, seats.programmes[source.programmeIndex]!.institute));
    const reached = new Set([source, undefined]);
    ladder?.to.forEach(({ pool = source.pool, category = source.category }, step) => {
      const row = index.at({ programme: source.programme, pool, category });
      if (reached.has(row)) return;
      reached.add(row);
      const heir = rulebook?.inherited === 'last' ? index.twinOf(row!) : row!;
      (byStep[step] ??= []).push({ source, heir, isOn: isOn(ladder, source) });
    });
  }
  return byStep.flat();
}

function fits(pattern: RowPattern, row: MatrixRow, institute: string): boolean {
  const tests: Record<keyof RowPattern, (name: string) => boolean> = {
    category: (name) => isSameCategory(name, row.category),
    pool: (name) => name === row.pool,
    merit_list: (name) => name.toLowerCase() === row.meritList,
    programme: (name) => name === row.programme,
    institute: (name) => name === institute,
  };
  return (Object.keys(pattern) as (keyof RowPattern)[]).every(
    (key) => pattern[key] === undefined || tests[key](pattern[key]),
  );
}
