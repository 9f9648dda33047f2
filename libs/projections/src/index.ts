export type { CloudEvent } from './cloud-event';
export * from './projections';
