import type { Choice, Holder } from '@avantan/market';
import type { Offer } from './aggregate-rule';
import { distinct } from './distinct';
import { type PlainApplicant, type PlainMarket, poolsOf } from './plain-market';
import { heldContract } from './room';
import { hasTwins, instituteOf, isSameContract, rowAt, type RowOrTwin } from './rows';
import { canSitIn, placeOn } from './standing';

interface Wish extends RowOrTwin {
  readonly preference: number | null;
}

export type ListedContract = Wish & Offer;

/** The contracts that she will offer in this round, best first. */
export function contractList(applicant: PlainApplicant, market: PlainMarket): ListedContract[] {
  const holder = market.holders.find((holder) => holder.applicant === applicant.id);
  const held = holder && heldContract(holder, market);
  const wishes = contractsNamed(applicant, market).filter((wish) => canSitIn(applicant, rowAt(wish, market)));
  return (held ? endAt(held, narrow(wishes, holder, market)) : wishes).map((wish) => ({
    ...wish,
    applicant: applicant.id,
    horizontal: applicant.horizontal,
    rank: placeOn(rowAt(wish, market).meritList, applicant, market),
    guaranteed: held !== undefined && isSameContract(wish, held),
  }));
}

/** Every contract that her choices name, best first, whether or not she can have it. */
export function contractsNamed({ choices, category }: PlainApplicant, market: PlainMarket): Wish[] {
  const wishes = choices.flatMap((choice, index) =>
    triedBy(choice, category, market).map((row) => ({ ...row, preference: index + 1 })),
  );
  return distinct(wishes, isSameContract);
}

/** The part of her list that she would rather have than what she got. */
export function preferredTo<T extends RowOrTwin>(seat: RowOrTwin | undefined, list: readonly T[]): readonly T[] {
  const place = list.findIndex((contract) => seat !== undefined && isSameContract(contract, seat));
  return place < 0 ? list : list.slice(0, place);
}

function triedBy(choice: Choice, disclosed: string | null, market: PlainMarket): RowOrTwin[] {
  const programme = typeof choice === 'string' ? choice : choice.programme;
  const categories = typeof choice === 'string' ? ['OPEN', disclosed ?? 'OPEN'] : [choice.category];
  const pools = poolsOf(market).filter((pool) => pool.programme === programme);
  const tryOrder = (row: RowOrTwin) => rowAt(row, market).tryOrder ?? Number.MAX_SAFE_INTEGER;
  const rows = categories
    .flatMap((category) => pools.map(({ pool }) => ({ programme, pool, category })))
    .sort((one, other) => tryOrder(one) - tryOrder(other));
  return hasTwins(market) ? [...rows, ...rows.map((row) => ({ ...row, isTwin: true }))] : rows;
}

function narrow(wishes: Wish[], holder: Holder, market: PlainMarket): Wish[] {
  switch (holder.response) {
    case 'FLOAT':
      return wishes;
    case 'SLIDE':
      return wishes.filter((wish) => instituteOf(wish, market) === instituteOf(holder, market));
    case 'FREEZE':
      return wishes.filter((wish) => wish.programme === holder.programme);
  }
}

function endAt(held: RowOrTwin, wishes: Wish[]): Wish[] {
  const place = wishes.findIndex((wish) => isSameContract(wish, held));
  return place < 0 ? [...wishes, { ...held, preference: null }] : wishes.slice(0, place + 1);
}
