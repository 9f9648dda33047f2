export type { CloudEvent } from './cloud-event';
export * from './projections';
export * from './feed-publisher';
export { projectionLag, rebuildProjections } from './project';
