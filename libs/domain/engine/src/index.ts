export { allocate } from './allocate';
export * from './choice-rules';
