import {
  type Applicant,
  categoryIn,
  codesOf,
  isSameSeat,
  type Market,
  NO_CATEGORY,
  OPEN,
  isInherited,
  triedFirst,
  programmeIn,
  type Seat,
  seatOf,
  typesGivenBy,
} from '@avantan/market';
import type { SeatGiven } from './seating';

interface Move {
  readonly applicant: string;
  readonly before: Seat | null;
  readonly after: Seat | null;
  /** By her own list. `SAME`: the list does not rank the two. */
  readonly change: 'GAIN' | 'LOSS' | 'SAME';
}

interface GroupChange {
  readonly by: 'ALL' | 'CATEGORY' | 'TYPE';
  /** For a category, the one that they disclosed; `OPEN` for none. */
  readonly name: string;
  readonly applicants: number;
  readonly seatedBefore: number;
  readonly seatedAfter: number;
  readonly gain: number;
  readonly lose: number;
}

export interface Comparison {
  readonly groups: readonly GroupChange[];
  readonly moves: readonly Move[];
}

/** Who gains and who loses between two results. `market` gives the applicants, and the lists that judge. */
export function compare(market: Market, before: readonly SeatGiven[], after: readonly SeatGiven[]): Comparison {
  const { seats, applicants } = market;
  const [first, second] = [before, after].map((result) => new Map(result.map((given) => [given.applicant, given])));
  const held = new Map(market.holders.map((holder) => [holder.applicant, holder]));
  const moves = applicants.flatMap(({ id }, index): Move[] => {
    const [one, other] = [first!.get(id), second!.get(id)];
    if (one && other ? isSameSeat(one, other) : one === other) return [];
    const codes = codesOf(market.choices, index);
    const gain = placeOf(one, codes, market, held.get(id)) - placeOf(other, codes, market, held.get(id));
    const change = gain > 0 ? 'GAIN' : gain < 0 ? 'LOSS' : 'SAME';
    return [{ applicant: id, before: one ? seatOf(one) : null, after: other ? seatOf(other) : null, change }];
  });

  const changes = new Map(moves.map(({ applicant, change }) => [applicant, change]));
  const fates = applicants.map(({ id }) => ({ was: first!.has(id), is: second!.has(id), change: changes.get(id) }));
  const group = (by: GroupChange['by'], name: string, belongs: (applicant: Applicant) => boolean): GroupChange => {
    const members = fates.filter((_, index) => belongs(applicants[index]!));
    const count = (holds: (fate: (typeof fates)[number]) => boolean): number => members.filter(holds).length;
    return {
      by,
      name,
      applicants: members.length,
      seatedBefore: count(({ was }) => was),
      seatedAfter: count(({ is }) => is),
      gain: count(({ change }) => change === 'GAIN'),
      lose: count(({ change }) => change === 'LOSS'),
    };
  };
  const groups = [
    ...seats.categories.map((name) =>
      group('CATEGORY', name, ({ category }) => seats.category(category ?? OPEN) === name),
    ),
    ...[...seats.index.namedTypes].map(([key, name]) =>
      group('TYPE', name, ({ horizontal }) => horizontal.length > 0 && typesGivenBy(horizontal).has(key)),
    ),
  ];
  return { groups: [group('ALL', 'all', () => true), ...groups.filter(({ applicants }) => applicants > 0)], moves };
}

/** More than a programme has contracts. */
const TRIES = 2 ** 24;

/** Lower is better. No seat comes after all that she listed, and a seat that she did not list, or hold, after that. */
function placeOf(seat: SeatGiven | undefined, codes: Uint32Array, { seats, rulebook }: Market, held?: Seat): number {
  const [appended, none, unlisted] = [codes.length + 1, codes.length + 2, codes.length + 3];
  if (!seat) return none * TRIES;
  const [programme, category] = [seats.programme(seat.programme), seats.categoryIndex(seat.category)];
  const choice = codes.findIndex(
    (code) => programmeIn(code) === programme?.index && [NO_CATEGORY, category].includes(categoryIn(code)),
  );
  if (choice < 0) return (held && isSameSeat(held, seat) ? appended : unlisted) * TRIES;

  // A pool that only the other matrix has comes after this one's.
  const row = seats.index.at(seat) ?? {
    listed: undefined,
    categoryIndex: category ?? 1,
    poolIndex: seats.pools.length,
  };
  const rows = seats.index.triedAt(programme!);
  const isTwin = rulebook?.inherited === 'last' && isInherited(seat);
  return choice * TRIES + (isTwin ? TRIES / 2 : 0) + rows.filter((other) => triedFirst(other, row) < 0).length;
}
