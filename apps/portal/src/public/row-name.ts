import type { SeatFragment } from '../api/generated';

export type PoolName = (row: SeatFragment) => string;

/** Whom a row is for, apart from its category: "Women from outside Rajasthan". Empty where there is nothing to say. */
export function usePoolName(): PoolName {
  return ({ pool }) => pool;
}

/** A row of seats in plain words: "OBC · Women from outside Rajasthan". */
export function useRowName(): (row: SeatFragment) => string {
  const poolName = usePoolName();
  return (row) => [row.category, poolName(row)].filter(Boolean).join(' · ');
}
