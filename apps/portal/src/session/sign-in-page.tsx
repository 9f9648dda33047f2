import { lazy, type ReactNode, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { Shell } from '../layout/shell';
import { signIn } from './sessions';
import { homeOf, SignInPanel } from './sign-in-panel';
import { w } from './sign-in.words';

const InvitationPage = lazy(() => import('../operator/staff/invitation-page'));

const FAILURES = ['PROVIDER', 'REFUSED', 'STALE', 'UNKNOWN', 'NO_INSTITUTE'] as const;

/** Where a sign-in link leads. The token is in the fragment, which no server is sent, and leaves the address at once. */
export function SignInPage(): ReactNode {
  const [, navigate] = useLocation();
  const [fragment, setFragment] = useState<URLSearchParams>();

  useEffect(() => {
    const follow = (): void => {
      const given = new URLSearchParams(location.hash.slice(1));
      const session = signIn(given.get('token') ?? '');
      if (session) return navigate(homeOf(session), { replace: true });
      if (given.has('token')) history.replaceState(null, '', location.pathname);
      setFragment(given);
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [navigate]);

  if (!fragment) return null;
  const invitation = fragment.get('invitation');
  if (invitation !== null)
    return (
      <Shell>
        <InvitationPage key={invitation} invitation={invitation} />
      </Shell>
    );

  const failure = FAILURES.find((each) => each === fragment.get('failure'));
  const counselling = fragment.get('counselling') || undefined;
  const isApplicant = counselling !== undefined || fragment.has('token');
  return (
    <Shell>
      <SignInPanel
        role={
          counselling && fragment.get('role') === 'institute' ? 'institute' : isApplicant ? 'applicant' : 'operator'
        }
        counselling={counselling && encodeURIComponent(counselling)}
        problem={failure ? w[failure] : fragment.has('token') ? w.notALink : undefined}
      />
    </Shell>
  );
}
