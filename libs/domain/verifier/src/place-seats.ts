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
  const [left, wanted] = [gives.map(({ most }) => most), gets.map(({ most }) => most)];
  links.forEach(({ source, heir }, at) => {
    const link = carries[at]!;
    link.most = Math.min(left[source]!, wanted[heir]!);
    fill(link, pipes, 0);
    link.least = link.most = link.flow;
    left[source]! -= link.flow;
    wanted[heir]! -= link.flow;
  });
  return { seats: carries.map(({ flow }) => flow), got: gets.map(({ flow }) => flow) };
}

/** Sends seats through a pipe and back to its start, the cheapest way first, while a circle costs no more than `price`. */
function fill(pipe: Pipe, pipes: readonly Pipe[], price: number): void {
  while (pipe.flow < pipe.most) {
    const back = cheapestWayRound(pipe, pipes);
    if (!back || back.cost + pipe.cost > price) return;
    const circle: Leg[] = [[pipe, 1], ...back.legs];
    const count = Math.min(...circle.map(roomOn));
    for (const [each, sign] of circle) each.flow += sign * count;
  }
}

/** From a pipe's end back to its start, by the other pipes. */
function cheapestWayRound(pipe: Pipe, pipes: readonly Pipe[]): { cost: number; legs: Leg[] } | undefined {
  const costs: number[] = [];
  const arrivals: Leg[] = [];
  costs[pipe.to] = 0;
  let hasChanged = true;
  const go = (along: Pipe, sign: 1 | -1, from: number, to: number): void => {
    if (costs[from] === undefined || costs[from] + sign * along.cost >= (costs[to] ?? Infinity)) return;
    costs[to] = costs[from] + sign * along.cost;
    arrivals[to] = [along, sign];
    hasChanged = true;
  };
  while (hasChanged) {
    hasChanged = false;
    for (const other of pipes) {
      if (other !== pipe && other.flow < other.most) go(other, 1, other.from, other.to);
      if (other !== pipe && other.flow > other.least) go(other, -1, other.to, other.from);
    }
  }
  if (costs[pipe.from] === undefined) return undefined;

  const legs: Leg[] = [];
  for (let at = pipe.from; at !== pipe.to;) {
    const [along, sign] = arrivals[at]!;
    legs.push([along, sign]);
    at = sign > 0 ? along.from : along.to;
  }
  return { cost: costs[pipe.from]!, legs };
}

function roomOn([{ flow, least, most }, sign]: Leg): number {
  return sign > 0 ? most - flow : flow - least;
}
