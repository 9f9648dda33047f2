export * from './josaa/convert-josaa';
export * from './josaa/pwd-pools';
export * from './layout';
export type { Conversion } from './matrix/conversion';
export * from './matrix/convert-matrix';
export { DATE_ORDERS, type DateOrder } from './rank/dates';
export * from './rank/rank-roll';
export * from './roster/roster-seats';
export * from './roster/shares';
