export type { Searchable } from './catalogue';
export { findProgrammes, searchProgrammes } from './search';
export type * from './prospectus';
export * from './prospects';
