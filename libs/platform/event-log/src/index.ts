export * from './changed-streams';
export * from './event-log';
export * from './extend-log';
export * from './kafka-log';
export * from './open-log';
export * from './read-log';
export * from './renumber-log';
