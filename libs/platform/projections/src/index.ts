export * from './projections';
export * from './feed-publisher';
export { projectionLag, rebuildProjections } from './project';
