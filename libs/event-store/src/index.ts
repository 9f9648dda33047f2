export * from './event-store';
export * from './operator-acts';
export * from './read-applications';
export { counsellingIds } from './read-counsellings';
export * from './read-round-market';
export * from './results';
export * from './stored-event';
export * from './tally';
export * from './writer';
