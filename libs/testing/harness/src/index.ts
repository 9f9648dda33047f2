export * from './real-data';
export * from './repository';
export * from './run-avantan';
export * from './scratch-folder';
export * from './test-database';
export * from './test-servers';
export * from './waiting';
export * from './wire';
