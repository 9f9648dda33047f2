export type { Searchable } from './catalogue';
export { findProgrammes, searchProgrammes } from './search';
