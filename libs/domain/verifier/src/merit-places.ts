import { createHash } from 'node:crypto';
import { compareIds, type Market, type RankTable, toRankTable } from '@avantan/market';
import { ANY_MERIT } from './intake';

/** Each applicant's place on each merit list, from 0. Off a list, her place is `ANY_MERIT`, which clears no threshold. */
export class MeritPlaces {
  private readonly table: RankTable;
  /** By entry of the table. */
  private readonly places: Int32Array;
  private readonly spread: Int32Array;
  private spreadFor = 0;

  constructor({ applicants, seats, tieSeed }: Omit<Market, 'choices'>) {
    const { owners, ranks, entriesOn } = (this.table = toRankTable(applicants, seats));
    const lots: string[] = [];
    const lotOf = (entry: number): string =>
      (lots[owners[entry]!] ??= createHash('sha256')
        .update(`${tieSeed}:${applicants[owners[entry]!]!.id}`)
        .digest('hex'));
    const orders = entriesOn.map((entries) =>
      roughOrder(entries, ranks).sort(
        (one, other) => ranks[one]! - ranks[other]! || compareIds(lotOf(one), lotOf(other)),
      ),
    );

    this.places = new Int32Array(ranks.length);
    for (const order of orders) order.forEach((entry, place) => (this.places[entry] = place));
    this.spread = new Int32Array(orders.length + 1).fill(ANY_MERIT);
  }

  /** Everyone, by her best place on any list. When the strong go first, few are seated only to be displaced. */
  bestFirst(): number[] {
    const everyone = new Int32Array(this.table.starts.length - 1).map((_, applicant) => applicant);
    return roughOrder(
      everyone,
      Float64Array.from(everyone).map((applicant) => this.onEach(applicant | 0).at(-1)!),
    );
  }

  on(list: number, applicant: number): number {
    const { starts, lists } = this.table;
    for (let entry = starts[applicant]!; entry < starts[applicant + 1]!; entry++)
      if (lists[entry] === list) return this.places[entry]!;
    return ANY_MERIT;
  }

  /** By list, and then her best. The next call overwrites it. */
  onEach(applicant: number): Int32Array {
    const { spread, spreadFor, places } = this;
    const { starts, lists } = this.table;
    const best = spread.length - 1;
    for (let entry = starts[spreadFor]!; entry < starts[spreadFor + 1]!; entry++) spread[lists[entry]!] = ANY_MERIT;
    spread[best] = ANY_MERIT;
    for (let entry = starts[applicant]!; entry < starts[applicant + 1]!; entry++) {
      spread[lists[entry]!] = places[entry]!;
      if (places[entry]! < spread[best]) spread[best] = places[entry]!;
    }
    this.spreadFor = applicant;
    return spread;
  }
}

/** By rank, but for ties and huge ranks. A comparator sorts this several times faster than a shuffled roll. */
function roughOrder(entries: Int32Array, ranks: Float64Array): number[] {
  const count = entries.length;
  const largest = Math.floor(2 ** 50 / count);
  const keys = new Float64Array(count);
  for (let at = 0; at < count; at++) keys[at] = Math.min(ranks[entries[at]!]!, largest) * count + at;
  keys.sort();
  const order: number[] = [];
  for (let at = 0; at < count; at++) order.push(entries[(keys[at]! - Math.floor(keys[at]! / count) * count) | 0]!);
  return order;
}
