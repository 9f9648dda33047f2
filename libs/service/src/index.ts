export * from './coalesce';
export * from './logger';
export * from './repeat';
export * from './run-service';
export * from './settings';
