export * from './josaa/convert-josaa';
export * from './matrix/convert-matrix';
export * from './rank/rank-roll';
