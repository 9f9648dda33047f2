import type { Allotment, Holder, Reserves } from '@avantan/market';
import { heldWithLadders, isSameRow, literalAllocation, type PlainMarket } from '@avantan/oracle';

type Decides = (market: PlainMarket, right: readonly Allotment[]) => boolean;

/** Someone would have another seat, or none, in the market that `change` makes. */
const unlike =
  (change: (market: PlainMarket) => Partial<PlainMarket>): Decides =>
  (market, right) => {
    const changed = { ...market, ...change(market) };
    const other = literalAllocation(changed, heldWithLadders(changed)).allotments;
    const isKept = (seat: Allotment, at: number) =>
      seat.applicant === right[at]!.applicant && isSameRow(seat, right[at]!);
    return other.length !== right.length || !other.every(isKept);
  };

const withReserves = (kept: (reserves: Reserves) => Reserves) =>
  unlike(({ seats }) => ({ seats: seats.map((row) => ({ ...row, reserves: kept(row.reserves) })) }));

const withResponse = (from: Holder['response'], response: Holder['response']) =>
  unlike(({ holders }) => ({ holders: holders.map((one) => (one.response === from ? { ...one, response } : one)) }));

/** Whether each feature decides a market's result. A range in which it never did would prove nothing of it. */
export const FEATURES = {
  'a reserve': withReserves(() => ({})),
  'an inner reserve': withReserves(({ PwD = 0 }) => ({ PwD })),
  'the counting': unlike(() => ({ counting: 'one-to-all' })),
  'a ladder': (market, right) => market.holders.length === 0 && right.some(({ dereserved }) => dereserved),
  'a link that is off': (market, right) => market.stage?.round === 1 && right.some(({ dereserved }) => dereserved),
  'a twin': (market, right) =>
    market.holders.length === 0 &&
    unlike(({ rulebook }) => ({ rulebook: { ...rulebook, inherited: 'first' } }))(market, right),
  // She floats, and every seat is on its applicant's list, so only the guarantee sets her apart.
  'a guarantee': (market, right) =>
    market.holders[0]?.response === 'FLOAT' &&
    right.every(({ preference }) => preference !== null) &&
    unlike(() => ({ holders: [] }))(market, right),
  SLIDE: withResponse('SLIDE', 'FLOAT'),
  FREEZE: withResponse('FREEZE', 'SLIDE'),
  'a named category': unlike(({ applicants }) => ({
    applicants: applicants.map((one) => ({
      ...one,
      choices: one.choices.map((choice) => (typeof choice === 'string' ? choice : choice.programme)),
    })),
  })),
} satisfies Record<string, Decides>;

export type Feature = keyof typeof FEATURES;
