import { createContext, type ReactNode, useContext } from 'react';
import { type Operation, request } from '../api/request';
import { SignInPanel } from './sign-in-panel';
import { type Role, type Session, useSession } from './sessions';

const SessionContext = createContext<Session | undefined>(undefined);

/** Shows its children only to someone who is signed in as `role`, and makes their requests carry her token. */
export function SignedIn({
  role,
  counselling,
  children,
}: {
  role: Role;
  counselling?: string;
  children: ReactNode;
}): ReactNode {
  const session = useSession(role, counselling);
  if (!session || session.hasExpired)
    return <SignInPanel role={role} counselling={counselling} hasExpired={!!session} />;
  return (
    <SessionContext key={`${session.role} ${session.name} ${session.institute}`} value={session}>
      {children}
    </SessionContext>
  );
}

export interface Api {
  /** Undefined on a public page. */
  readonly session: Session | undefined;
  /** Goes in a query's key, so that nobody is shown what was read for someone else. */
  readonly reader: string;
  readonly ask: <Result, Variables>(operation: Operation<Result, Variables>, variables: Variables) => Promise<Result>;
}

export function useApi(): Api {
  const session = useContext(SessionContext);
  return {
    session,
    reader: session?.token ?? 'public',
    ask: (operation, variables) => request(operation, variables, session?.token),
  };
}
