export { Random } from './random';
export * from './simulate';
