export * from './test-database';
export * from './test-servers';
export * from './waiting';
