import { Button, type ButtonProps } from '@mantine/core';
import { Languages, Menu, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { queries } from '../api/queries';
import { useChooseLanguage } from '../applicant/details/use-choose-language';
import { language } from '../language/language';
import { v } from '../language/vocabulary.words';
import type { Counselling } from '../public/counselling';
import { signOut, useIsSignedIn } from '../session/sessions';
import { w } from './layout.words';
import ownLogo from './logo.svg';

const PLAIN: ButtonProps = { variant: 'transparent', c: 'white', px: 8, mih: 44 };

interface Props {
  readonly counselling?: Counselling;
  /** Undefined if there is no menu to open. */
  readonly isOpen: boolean | undefined;
  readonly onToggle: () => void;
}

/** One line on a phone, since an applicant needs the height. */
export function Masthead({ counselling, isOpen, onToggle }: Props): ReactNode {
  const { authority, logo, helpline } = counselling?.profile ?? {};
  const chooseLanguage = useChooseLanguage();
  const other = language() === 'en' ? 'hi' : 'en';
  return (
    <header className="masthead unprinted" data-open={isOpen}>
      <a className="skip" href="#content">
        {w.skip}
      </a>
      <Link href="~/portal/" className="brand">
        <img src={logo ?? ownLogo} alt="" />
        <span>
          <strong>{authority ?? v.product}</strong>
          {counselling && <small>{counselling.title}</small>}
        </span>
      </Link>
      {helpline && (
        <span className="masthead-helpline">
          {w.helpline}: {helpline}
        </span>
      )}
      <Button {...PLAIN} lang={other} leftSection={<Languages size={16} />} onClick={() => chooseLanguage(other)}>
        {other === 'hi' ? 'हिन्दी' : 'English'}
      </Button>
      {useIsSignedIn() && (
        <Button {...PLAIN} className="sign-out" onClick={leave}>
          {w.signOut}
        </Button>
      )}
      {isOpen !== undefined && (
        <Button
          {...PLAIN}
          px={10}
          className="menu-button"
          aria-label={w.menu}
          aria-controls="menu"
          aria-expanded={isOpen}
          onClick={onToggle}
        >
          {isOpen ? <X /> : <Menu />}
        </Button>
      )}
    </header>
  );
}

function leave(): void {
  signOut();
  queries.removeQueries({ type: 'inactive' });
}
