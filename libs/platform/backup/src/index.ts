export * from './read-backup';
export * from './write-backup';
