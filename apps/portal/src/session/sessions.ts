import { useSyncExternalStore } from 'react';
import { readStored, store, watchStored } from './storage';

export type Role = 'applicant' | 'operator';

/** What a token says of itself. The server, not the portal, decides whether to believe it. */
export interface Session {
  readonly token: string;
  readonly role: Role;
  readonly name: string;
  readonly counselling?: string;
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
    !own || (own.name === other?.name && own.counselling === other.counselling) ? other : own;
  set(
    shared
      ? {
          applicant: follow(sessions.applicant, shared.applicant),
          operator: follow(sessions.operator, shared.operator),
        }
      : {},
  );
}

if (readStored(KEY) === undefined) sessions = {};
watchStored(KEY, followOtherTabs);

/** Undefined if the text is no token of an applicant's or an operator's. */
export function signIn(token: string): Session | undefined {
  const { role, sub, applicant, counselling } = claimsOf(token);
  if (role !== 'operator' && !(role === 'applicant' && counselling)) return undefined;
  const session: Session = { token, role, name: applicant ?? sub ?? role, counselling };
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
  const session = useSyncExternalStore(subscribe, () => sessions[role]);
  return !counselling || (session?.counselling ?? counselling) === counselling ? session : undefined;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function claimsOf(token: string): Partial<Record<string, string>> {
  try {
    const bytes = atob(token.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/'));
    const text = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}
