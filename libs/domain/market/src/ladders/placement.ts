import type { Family } from './family';

/** In place of the source of a link that is off. */
const OFF = -1;

/** How a route reaches a row: along a link to its heir, or back to its source. Undefined where a route begins. */
type Step = { readonly cost: bigint; readonly link?: number };

/**
 * The number of seats on each link of a family. In order of importance, it gives each row its guaranteed offers, has
 * the fewest seats on links that are off, and has the most on the first link, then on the second, and so on.
 */
export class Placement {
  /** By link. */
  readonly seats: number[];
  /** By row: the seats that it gets, its own among them. */
  readonly got: number[];
  /** By row: its seats that are on no link. */
  private readonly spare: number[];

  /** Each row's seats, and then the source and the heir of each link. The pass below runs for every offer, and reads only this. */
  private readonly flat: number[];

  constructor(readonly family: Family) {
    this.flat = family.rows.map(({ seats }) => seats);
    for (const { source, heir, isOn } of family.links) this.flat.push(isOn ? source : OFF, heir);
    this.seats = family.links.map(() => 0);
    this.got = family.rows.map(() => 0);
    this.spare = family.rows.map(() => 0);
  }

  /** Places the seats afresh. Both lists go by row. False if there is no room for the guaranteed. */
  settle(offers: readonly number[], guaranteed: readonly number[]): boolean {
    const { seats, got, spare, flat } = this;
    for (let row = 0; row < got.length; row++) {
      got[row] = 0;
      spare[row] = flat[row]!;
    }
    for (let link = 0, at = got.length; link < seats.length; link++, at += 2) {
      const source = flat[at]!;
      const heir = flat[at + 1]!;
      const taken = (seats[link] = source === OFF ? 0 : Math.min(spare[source]!, offers[heir]! - got[heir]!));
      if (taken === 0) continue;
      spare[source]! -= taken;
      got[heir]! += taken;
    }

    // That pass is the best placement with nobody guaranteed, and it stays the best if each seat that a row is still owed
    // comes by the cheapest route.
    for (let row = 0; row < got.length; row++)
      while (got[row]! < guaranteed[row]!) if (!this.reroute(row, guaranteed)) return false;
    return true;
  }

  /** Brings seats to a row from one that has some to spare, or from one that got more than it is guaranteed. */
  private reroute(short: number, guaranteed: readonly number[]): boolean {
    const { seats, got, spare } = this;
    const { links } = this.family;
    const { asSource, asHeir } = this.cheapestRoutes(guaranteed);
    if (!asHeir[short]) return false;

    const route: { link: number; sign: 1 | -1 }[] = [];
    let [row, isHeir] = [short, true];
    for (let link; (link = (isHeir ? asHeir : asSource)[row]!.link) !== undefined; isHeir = !isHeir) {
      route.push({ link, sign: isHeir ? 1 : -1 });
      row = isHeir ? links[link]!.source : links[link]!.heir;
    }
    const count = Math.min(
      guaranteed[short]! - got[short]!,
      isHeir ? got[row]! - guaranteed[row]! : spare[row]!,
      ...route.flatMap(({ link, sign }) => (sign < 0 ? [seats[link]!] : [])),
    );
    for (const { link, sign } of route) seats[link]! += sign * count;
    (isHeir ? got : spare)[row]! -= count;
    got[short]! += count;
    return true;
  }

  /** Bellman and Ford's method. A route uses a link once at most, so with powers of two each aim outweighs all later ones. */
  private cheapestRoutes(guaranteed: readonly number[]): Record<'asSource' | 'asHeir', (Step | undefined)[]> {
    const { links } = this.family;
    const penalty = 4n << BigInt(links.length);
    const costs = links.map(({ isOn }, link) => (isOn ? 0n : penalty) - (1n << BigInt(links.length - link)));
    const asSource = this.spare.map((count): Step | undefined => (count > 0 ? { cost: 0n } : undefined));
    const asHeir = this.got.map((count, row): Step | undefined =>
      count > guaranteed[row]! ? { cost: 0n } : undefined,
    );

    let isImproved = true;
    const reach = (steps: (Step | undefined)[], row: number, link: number, cost: bigint): void => {
      if (steps[row] && steps[row].cost <= cost) return;
      steps[row] = { cost, link };
      isImproved = true;
    };
    while (isImproved) {
      isImproved = false;
      links.forEach(({ source, heir }, link) => {
        if (asSource[source]) reach(asHeir, heir, link, asSource[source].cost + costs[link]!);
        if (asHeir[heir] && this.seats[link]! > 0) reach(asSource, source, link, asHeir[heir].cost - costs[link]!);
      });
    }
    return { asSource, asHeir };
  }
}
