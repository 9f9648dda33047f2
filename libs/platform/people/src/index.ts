export * from './erase';
export * from './people';
export * from './profiles';
export * from './reporting';
export * from './search-people';
