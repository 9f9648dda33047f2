export * from './batches';
export * from './coalesce';
export * from './gauges';
export * from './logger';
export * from './repeat';
export * from './run-service';
export * from './settings';
export * from './within';
