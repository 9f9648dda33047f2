import type { Family, MatrixRow } from '@avantan/market';

/** What is asked of each row. */
export interface Demand {
  offers(row: MatrixRow): number;
  guaranteed(row: MatrixRow): number;
}

export interface Placed {
  /** By link. */
  readonly seats: readonly number[];
  /** By row of the family. */
  readonly got: readonly number[];
}

/** The placement that a family takes. There must be room for the guaranteed. */
export function placeSeats(family: Family, demand: Demand): Placed {
  const left = family.rows.map(({ seats }) => seats);
  const got = family.rows.map(() => 0);
  const seats = family.links.map(({ source, heir, isOn }) => {
    const count = isOn ? Math.min(left[source]!, demand.offers(family.rows[heir]!) - got[heir]!) : 0;
    left[source]! -= count;
    got[heir]! += count;
    return count;
  });
  return family.rows.every((row, at) => got[at]! >= demand.guaranteed(row)) ? { seats, got } : aimByAim(family, demand);
}

/** Seats run in a circle: from the hub to a source, along a link to its heir, and from there to the hub. */
interface Pipe {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  least: number;
  most: number;
  flow: number;
}

/** A pipe, taken forward or backward. */
type Leg = readonly [Pipe, 1 | -1];

function aimByAim({ rows, links }: Family, demand: Demand): Placed {
  const hub = 2 * rows.length;
  const pipe = (from: number, to: number, most: number, cost = 0): Pipe => ({
    from,
    to,
    cost,
    least: 0,
    most,
    flow: 0,
  });
  const gives = rows.map(({ seats }, at) => pipe(hub, at, seats));
  const gets = rows.map((_, at) => pipe(rows.length + at, hub, 0));
  const carries = links.map(({ source, heir, isOn }) => pipe(source, rows.length + heir, Infinity, isOn ? 0 : 1));
  const pipes = [...gives, ...carries, ...gets];

  // Each row gets its guaranteed offers, with the fewest seats on links that are off.
  gets.forEach((taken, at) => {
    taken.most = demand.guaranteed(rows[at]!);
    fill(taken, pipes, Infinity);
    taken.least = taken.most;
  });
  // Then each link in turn takes all that it can at no further cost, and keeps it.
  gets.forEach((taken, at) => (taken.most = demand.offers(rows[at]!)));
  for (const link of carries) {
    fill(link, pipes, 0);
    link.least = link.most = link.flow;
  }
  return { seats: carries.map(({ flow }) => flow), got: gets.map(({ flow }) => flow) };
}

/** Sends seats through a pipe and back to its start, the cheapest way first, while a circle costs no more than `price`. */
function fill(pipe: Pipe, pipes: readonly Pipe[], price: number): void {
  const others = pipes.filter((other) => other !== pipe);
  while (pipe.flow < pipe.most) {
    const back = cheapestWay(pipe.to, pipe.from, others);
    if (!back || back.cost + pipe.cost > price) return;
    const circle: Leg[] = [[pipe, 1], ...back.legs];
    const count = Math.min(...circle.map(roomOn));
    for (const [each, sign] of circle) each.flow += sign * count;
  }
}

function cheapestWay(from: number, to: number, pipes: readonly Pipe[]): { cost: number; legs: Leg[] } | undefined {
  const legs = pipes
    .flatMap((pipe): Leg[] => [
      [pipe, 1],
      [pipe, -1],
    ])
    .filter((leg) => roomOn(leg) > 0);
  const ways = new Map([[from, { cost: 0, legs: [] as Leg[] }]]);
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const leg of legs) {
      const [pipe, sign] = leg;
      const [way, end] = sign > 0 ? [ways.get(pipe.from), pipe.to] : [ways.get(pipe.to), pipe.from];
      if (!way || way.cost + sign * pipe.cost >= (ways.get(end)?.cost ?? Infinity)) continue;
      ways.set(end, { cost: way.cost + sign * pipe.cost, legs: [...way.legs, leg] });
      hasChanged = true;
    }
  }
  return ways.get(to);
}

function roomOn([{ flow, least, most }, sign]: Leg): number {
  return sign > 0 ? most - flow : flow - least;
}
