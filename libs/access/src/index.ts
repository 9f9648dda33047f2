export * from './permissions';
export { applicantFor, type Principal, type Role } from './principal';
export * from './secret-file';
export * from './tokens';
