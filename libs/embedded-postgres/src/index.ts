export * from './embedded-postgres';
export { freePort } from './probe';
