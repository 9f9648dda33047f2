import type { Reserves } from '@avantan/market';

export interface Claimant {
  readonly horizontal: readonly string[];
}

export function contains(outer: string, inner: string): boolean {
  return inner.startsWith(`${outer}/`);
}

export function hasType({ horizontal }: Claimant, type: string): boolean {
  return horizontal.some((claim) => claim === type || contains(type, claim));
}

export function hasEveryTypeOf(one: Claimant, other: Claimant): boolean {
  return other.horizontal.every((type) => hasType(one, type));
}

export function seatsNeeded(reserves: Reserves): number {
  return neededTogether(Object.keys(reserves), reserves);
}

/** A type's name, once for each slot that it has under one-to-one counting. */
export function slotsOf(reserves: Reserves): string[] {
  return Object.entries(reserves).flatMap(([type, reserve]) =>
    Array<string>(Math.max(0, reserve - neededInside(type, reserves))).fill(type),
  );
}

function neededTogether(types: readonly string[], reserves: Reserves): number {
  const outermost = types.filter((type) => !types.some((other) => contains(other, type)));
  return outermost.reduce((sum, type) => sum + Math.max(reserves[type]!, neededInside(type, reserves)), 0);
}

function neededInside(type: string, reserves: Reserves): number {
  const inner = Object.keys(reserves).filter((other) => contains(type, other));
  return neededTogether(inner, reserves);
}
