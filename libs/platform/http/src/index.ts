export * from './command-batch';
export * from './create-app';
export * from './failure';
