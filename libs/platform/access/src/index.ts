export * from './invitations';
export * from './open-tokens';
export * from './permissions';
export { applicantFor, type Principal, type Role } from './principal';
export { Revocations, revoke, type Revoked, untilHeeded } from './revocations';
export * from './secret-file';
export * from './staff';
export * from './tokens';
