export * from './clock';
export * from './connect';
export * from './insert-many';
export * from './locks';
export * from './migrate';
export * from './tables';
