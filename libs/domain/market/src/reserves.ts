import { isWithin, typeKey } from './horizontal-type';

/** Seats reserved for each type, inside one category of one pool. An outer reserve includes the inner ones. */
export type Reserves = Readonly<Record<string, number>>;

export type Counting = 'one-to-all' | 'one-to-one';

/** The reserves that hold at least one seat, by type key. */
export function reservesByKey(reserves: Reserves): Map<string, number> {
  const entries = Object.entries(reserves).filter(([, seats]) => seats > 0);
  return new Map(entries.map(([type, seats]) => [typeKey(type), seats]));
}

/** For each reserved type, the seats by which its reserve exceeds what its inner types need. */
export function slotsByKey(reserves: Reserves): Map<string, number> {
  const slots = new Map<string, number>();
  const innermostFirst = [...reservesByKey(reserves)].sort(([one], [other]) => other.length - one.length);
  for (const [type, seats] of innermostFirst) {
    let innerNeed = 0;
    for (const [inner, innerSlots] of slots) if (isWithin(inner, type)) innerNeed += innerSlots;
    slots.set(type, Math.max(0, seats - innerNeed));
  }
  return slots;
}

/** The seats that it takes to meet every reserve. */
export function seatsNeededBy(reserves: Reserves): number {
  const counts = Object.values(reserves);
  if (counts.length <= 1) return Math.max(0, counts[0] ?? 0);
  return [...slotsByKey(reserves).values()].reduce((sum, slots) => sum + slots, 0);
}

/** Two of these type keys of which neither lies inside the other, if there are such. */
export function overlapAmong(types: readonly string[]): readonly [string, string] | undefined {
  for (const one of types) {
    const other = types.find((type) => !isWithin(type, one) && !isWithin(one, type));
    if (other !== undefined) return [one, other];
  }
  return undefined;
}
