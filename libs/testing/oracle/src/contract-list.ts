import type { Holder, Seat } from '@avantan/market';
import type { Offer } from './aggregate-rule';
import { isSamePool, type PlainApplicant, type PlainMarket, poolsOf, rowsOf } from './plain-market';
import { isEligibleFor, placeOn } from './standing';

interface Wish extends Seat {
  readonly preference: number | null;
}

export type ListedContract = Wish & Offer;

export function isSameContract(one: Seat, other: Seat): boolean {
  return isSamePool(one, other) && one.category === other.category;
}

/** The contracts that she will offer in this round, best first. */
export function contractList(applicant: PlainApplicant, market: PlainMarket): ListedContract[] {
  const holder = market.holders.find((holder) => holder.applicant === applicant.id);
  const wishes = expand(applicant, market);
  return (holder ? endAtSeat(narrow(wishes, holder, market), holder) : wishes).map((wish) => ({
    ...wish,
    applicant: applicant.id,
    horizontal: applicant.horizontal,
    rank: placeOn(rowsOf(market, wish)[0]!.meritList, applicant, market),
    guaranteed: holder !== undefined && isSameContract(wish, holder),
  }));
}

/** The part of her list that she would rather have than what she got. */
export function preferredTo(seat: Seat | undefined, list: readonly ListedContract[]): readonly ListedContract[] {
  const place = list.findIndex((contract) => seat !== undefined && isSameContract(contract, seat));
  return place < 0 ? list : list.slice(0, place);
}

function expand(applicant: PlainApplicant, market: PlainMarket): Wish[] {
  const hers = applicant.category === null ? ['OPEN'] : ['OPEN', applicant.category];
  const eligible = poolsOf(market).filter((pool) => isEligibleFor(applicant, pool));
  const wishes = applicant.choices.flatMap((choice, index) => {
    const programme = typeof choice === 'string' ? choice : choice.programme;
    const categories = hers.filter((category) => typeof choice === 'string' || choice.category === category);
    const pools = eligible.filter((pool) => pool.programme === programme);
    return categories.flatMap((category) =>
      pools.map(({ pool }) => ({ programme, pool, category, preference: index + 1 })),
    );
  });
  return wishes.filter((wish, place) => wishes.findIndex((other) => isSameContract(other, wish)) === place);
}

function narrow(wishes: Wish[], holder: Holder, market: PlainMarket): Wish[] {
  const instituteOf = (seat: Seat) => rowsOf(market, seat)[0]!.institute || seat.programme;
  switch (holder.response) {
    case 'FLOAT':
      return wishes;
    case 'SLIDE':
      return wishes.filter((wish) => instituteOf(wish) === instituteOf(holder));
    case 'FREEZE':
      return wishes.filter((wish) => wish.programme === holder.programme);
  }
}

function endAtSeat(wishes: Wish[], { programme, pool, category }: Holder): Wish[] {
  const seat = { programme, pool, category, preference: null };
  const place = wishes.findIndex((wish) => isSameContract(wish, seat));
  return place < 0 ? [...wishes, seat] : wishes.slice(0, place + 1);
}
