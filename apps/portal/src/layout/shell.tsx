import { Button } from '@mantine/core';
import { Languages } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link, useLocation } from 'wouter';
import { queries } from '../api/queries';
import { language, setLanguage } from '../language/language';
import { v } from '../language/vocabulary.words';
import { signOut, useSession } from '../session/sessions';
import { FaultBoundary } from './fault-boundary';
import { w } from './layout.words';
import logo from './logo.svg';

interface Props {
  readonly title?: string;
  readonly menu?: ReactNode;
  readonly children: ReactNode;
}

export function Shell({ title, menu, children }: Props): ReactNode {
  const [path] = useLocation();
  const isSignedIn = [useSession('applicant'), useSession('operator')].some(Boolean);
  const other = language() === 'en' ? 'hi' : 'en';
  useEffect(() => {
    scrollTo(0, 0);
  }, [path]);
  const leave = (): void => {
    signOut();
    queries.removeQueries({ type: 'inactive' });
  };

  return (
    <>
      <header className="masthead unprinted">
        <a className="skip" href="#content">
          {w.skip}
        </a>
        <Link href="~/portal/" className="brand">
          <img src={logo} alt="" width={28} height={28} />
          {v.product}
        </Link>
        {title && <span className="masthead-title">{title}</span>}
        <span className="masthead-buttons">
          <Button
            variant="transparent"
            c="white"
            px={8}
            lang={other}
            leftSection={<Languages size={16} />}
            onClick={() => setLanguage(other)}
          >
            {other === 'hi' ? 'हिन्दी' : 'English'}
          </Button>
          {isSignedIn && (
            <Button variant="transparent" c="white" px={8} onClick={leave}>
              {w.signOut}
            </Button>
          )}
        </span>
      </header>
      <div className="frame">
        {menu}
        <main id="content">
          <FaultBoundary path={path}>{children}</FaultBoundary>
        </main>
      </div>
    </>
  );
}
