export * from './compare';
export * from './digest';
export * from './explain';
export type { Finding, Rule } from './finding';
export type { Override } from './overrides';
export type { SeatGiven } from './seating';
export * from './verify';
