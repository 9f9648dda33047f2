export * from './embedded-postgres';
export { freePort, postgresUrl } from './probe';
export { runningServer } from './running-server';
