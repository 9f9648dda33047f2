export * from './create-app';
export * from './failure';
