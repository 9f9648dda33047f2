import { type ReactNode, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import type { Counselling } from '../public/counselling';
import { useIsSignedIn } from '../session/sessions';
import { FaultBoundary } from './fault-boundary';
import { w } from './layout.words';
import { Masthead } from './masthead';
import { Menu } from './menu';

export function Shell({ counselling, children }: { counselling?: Counselling; children: ReactNode }): ReactNode {
  const [path] = useLocation();
  const [isUnfolded, setUnfolded] = useState(false);
  const isOpen = useIsSignedIn(counselling?.id) && counselling ? isUnfolded : undefined;
  useEffect(() => {
    scrollTo(0, 0);
  }, [path]);

  return (
    <>
      <Masthead counselling={counselling} isOpen={isOpen} onToggle={() => setUnfolded(!isUnfolded)} />
      <div className="frame">
        {counselling && <Menu counselling={counselling.id} isOpen={isOpen} onChoose={() => setUnfolded(false)} />}
        <main id="content">
          <FaultBoundary path={path}>{children}</FaultBoundary>
          {counselling?.profile.helpline && (
            <p className="page-foot unprinted">
              {w.helpline}: {counselling.profile.helpline}
            </p>
          )}
        </main>
      </div>
    </>
  );
}
