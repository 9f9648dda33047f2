import { Button, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { Failure } from '../../api/failure';
import { send } from '../../api/send';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { signIn } from '../../session/sessions';
import { w } from './first-operator.words';

/** Where the link that a new server prints leads. */
export default function InvitationPage({ invitation }: { invitation: string }): ReactNode {
  const [, navigate] = useLocation();
  const [name, setName] = useState('');
  const accept = useMutation({
    mutationFn: () => {
      const body = JSON.stringify({ invitation, name: name.trim() });
      const options = { method: 'POST', body, headers: { 'content-type': 'application/json' } };
      return send('/staff/first', options, (answer) => answer.json() as Promise<{ token: string }>);
    },
    onSuccess: ({ token }) => {
      signIn(token);
      navigate('/start', { replace: true });
    },
  });
  const submit = (event: React.SyntheticEvent): void => {
    event.preventDefault();
    accept.mutate();
  };

  if (accept.error instanceof Failure && accept.error.code === 'UNAUTHENTICATED')
    return (
      <Page title={w.welcome}>
        <Notice tone="bad" title={w.spent}>
          {w.spentHint}
        </Notice>
        <Button component="a" href="/portal/sign-in" variant="default" mr="auto">
          {w.signInByLink}
        </Button>
      </Page>
    );
  return (
    <Page title={w.welcome} lead={w.firstOperator}>
      <Section>
        <Stack component="form" onSubmit={submit} align="start" maw={420}>
          <TextInput
            w="100%"
            label={w.yourName}
            description={w.nameIsRecorded}
            required
            maxLength={100}
            autoComplete="name"
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <Button type="submit" loading={accept.isPending}>
            {w.begin}
          </Button>
        </Stack>
        <FailureNotice error={accept.error} />
      </Section>
    </Page>
  );
}
