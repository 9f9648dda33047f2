export * from './event-log';
export * from './extend-log';
export * from './postgres-log';
export * from './read-log';
