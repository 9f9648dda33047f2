import { Button, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { Notice } from '../parts/notice';
import { Page, Section } from '../parts/page';
import { useWelcome } from '../public/use-welcome';
import { type Role, type Session, signIn } from './sessions';
import { w } from './sign-in.words';

interface Props {
  readonly role: Role;
  readonly counselling?: string;
  readonly hasExpired?: boolean;
  readonly problem?: string;
}

export function homeOf({ role, counselling }: Session): string {
  if (role === 'applicant') return `~/portal/c/${counselling}/me`;
  if (role === 'institute') return `~/portal/c/${counselling}/desk`;
  return counselling ? `~/portal/c/${counselling}/operate` : '~/portal/';
}

export function SignInPanel({ role, counselling, hasExpired, problem }: Props): ReactNode {
  const hasProvider = useWelcome().data?.hasIdentityProvider && (role === 'operator' || counselling);
  const [, navigate] = useLocation();
  const [link, setLink] = useState('');
  const [isWrong, setWrong] = useState(false);

  const submit = (event: React.SyntheticEvent): void => {
    event.preventDefault();
    const session = signIn(link.trim().replace(/^.*#token=/, ''));
    setWrong(!session);
    if (session && !(hasExpired && session.role === role)) navigate(homeOf(session));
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
      <Section>
        {hasProvider && (
          <Button component="a" href={`/oidc/start${whose[role]}`} size="md">
            {w.withProvider}
          </Button>
        )}
        <Stack component="form" onSubmit={submit} align="start">
          <Text>{w[role]}</Text>
          <TextInput
            w="100%"
            label={w.link}
            required
            autoComplete="off"
            value={link}
            error={isWrong && w.notALink}
            onChange={(event) => setLink(event.target.value)}
          />
          <Button type="submit" variant={hasProvider ? 'default' : 'filled'}>
            {w.signIn}
          </Button>
        </Stack>
      </Section>
    </Page>
  );
}
