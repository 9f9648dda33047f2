export * from './event-store';
export * from './read-applications';
export { counsellingIds, readCounselling } from './read-counsellings';
export * from './results';
export * from './stored-event';
export * from './tally';
export * from './writer';
