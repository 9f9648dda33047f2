import { Anchor, Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { lazy, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { SignInWaysDocument } from '../api/generated';
import { request } from '../api/request';
import { Waiting } from '../parts/loaded';
import { Notice } from '../parts/notice';
import { Page, Section } from '../parts/page';
import { LinkForm } from './link-form';
import { type Role, type Session, signIn } from './sessions';
import { w } from './sign-in.words';

const CodeForm = lazy(async () => ({ default: (await import('./code/code-form')).CodeForm }));

interface Props {
  readonly role: Role;
  readonly counselling?: string;
  readonly hasExpired?: boolean;
  readonly problem?: string;
}

export function homeOf({ role, counselling }: Pick<Session, 'role' | 'counselling'>): string {
  const page = { applicant: 'me', institute: 'desk', operator: 'operate' }[role];
  return counselling ? `~/portal/c/${counselling}/${page}` : '~/portal/';
}

export function SignInPanel({ role, counselling, hasExpired, problem }: Props): ReactNode {
  const ways = useQuery({ queryKey: ['sign-in-ways'], queryFn: () => request(SignInWaysDocument, {}) });
  const hasProvider = ways.data?.hasIdentityProvider && (role === 'operator' || counselling);
  const hasCodes = ways.data?.hasSignInCodes && role === 'applicant' && counselling;
  const [, navigate] = useLocation();
  const enter = (token: string): boolean => {
    const session = signIn(token);
    if (session && !(hasExpired && session.role === role)) navigate(homeOf(session));
    return session !== undefined;
  };
  const whose = {
    applicant: `?counselling=${counselling}`,
    institute: `?counselling=${counselling}&role=institute`,
    operator: '',
  };

  return (
    <Page title={w.signIn}>
      {hasExpired && (
        <Notice tone="warning" title={w.expired}>
          {role === 'applicant' ? w.workIsKept : w.signInAgain}
        </Notice>
      )}
      {problem && <Notice tone="bad" title={problem} />}
      {ways.isPending && <Waiting />}
      {hasCodes && (
        <Section>
          <CodeForm counselling={counselling} onToken={enter} />
        </Section>
      )}
      <Section title={hasCodes ? w.otherwise : undefined}>
        {hasProvider && (
          <Button component="a" href={`/oidc/start${whose[role]}`} size="md">
            {w.withProvider}
          </Button>
        )}
        <LinkForm lead={w[role]} isOnlyWay={!hasProvider && !hasCodes} onToken={enter} />
      </Section>
      {role === 'applicant' && counselling && (
        <Group>
          {(['institute', 'operator'] as const).map((other) => (
            <Anchor key={other} component={Link} href={homeOf({ role: other, counselling })} size="sm">
              {other === 'institute' ? w.asOfficer : w.asOperator}
            </Anchor>
          ))}
        </Group>
      )}
    </Page>
  );
}
