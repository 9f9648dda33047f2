import { useSyncExternalStore } from 'react';
import { claimsOf } from './claims';
import { readStored, store, watchStored } from './storage';

const ROLES = ['applicant', 'institute', 'operator'] as const;

export type Role = (typeof ROLES)[number];

/** What a token says of itself. The server, not the portal, decides whether to believe it. */
export interface Session {
  readonly token: string;
  readonly role: Role;
  readonly name: string;
  readonly counselling?: string;
  readonly institute?: string;
  readonly hasExpired?: boolean;
}

type Sessions = Partial<Record<Role, Session>>;

const KEY = 'sessions';
const listeners = new Set<() => void>();

// A tab stays with whoever it was opened for, and a new one starts with whoever signed in last.
let sessions: Sessions = { ...readStored<Sessions>(KEY), ...readStored<Sessions>(KEY, 'sessionStorage') };

function set(next: Sessions): void {
  sessions = next;
  store(KEY, next, 'sessionStorage');
  for (const listener of listeners) listener();
}

/** Signing out elsewhere signs out here, and a new link for the same person renews this tab too. */
function followOtherTabs(): void {
  const shared = readStored<Sessions>(KEY);
  const follow = (own: Session | undefined, other: Session | undefined): Session | undefined =>
    !own || (other && isSamePerson(own, other)) ? other : own;
  set(shared ? Object.fromEntries(ROLES.map((role) => [role, follow(sessions[role], shared[role])])) : {});
}

function isSamePerson(one: Session, other: Session): boolean {
  return one.name === other.name && one.counselling === other.counselling && one.institute === other.institute;
}

if (readStored(KEY) === undefined) sessions = {};
watchStored(KEY, followOtherTabs);

/** Undefined if the text is no token of a role that has pages. */
export function signIn(token: string): Session | undefined {
  const { sub, applicant, counselling, institute, ...claims } = claimsOf(token);
  const role = ROLES.find((each) => each === claims.role);
  if (!role || (role !== 'operator' && !counselling) || (role === 'institute' && !institute)) return undefined;
  const session: Session = { token, role, name: applicant ?? sub ?? role, counselling, institute };
  store(KEY, { ...readStored<Sessions>(KEY), [role]: session });
  set({ ...sessions, [role]: session });
  return session;
}

export function signOut(): void {
  store(KEY, undefined);
  set({});
}

export function expireSession(token: string): void {
  const session = Object.values(sessions).find((each) => each?.token === token);
  if (session) set({ ...sessions, [session.role]: { ...session, hasExpired: true } });
}

/** Her session in this role, if it reaches the counselling. With none named, any will do. */
export function useSession(role: Role, counselling?: string): Session | undefined {
  return useSyncExternalStore(subscribe, () => sessionOf(role, counselling));
}

export function useIsSignedIn(counselling?: string): boolean {
  return useSyncExternalStore(subscribe, () => ROLES.some((role) => sessionOf(role, counselling)));
}

function sessionOf(role: Role, counselling: string | undefined): Session | undefined {
  const session = sessions[role];
  return !counselling || (session?.counselling ?? counselling) === counselling ? session : undefined;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
