export * from './clock';
export * from './connect';
export { connectionSettings } from './connection-settings';
export * from './fitness';
export * from './insert-many';
export * from './locks';
export * from './migrate';
export * from './tables';
export * from './store-id';
