import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Failure } from '../../api/failure';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { w } from './code.words';
import { useCodeRequests } from './use-code-requests';

/** Signs an applicant in by her id and a code. */
export function CodeForm({
  counselling,
  onToken,
}: {
  counselling: string;
  onToken: (token: string) => void;
}): ReactNode {
  const { asked, askFor, redeem, forget } = useCodeRequests(counselling);
  const [id, setId] = useState(asked?.applicant ?? '');
  const [code, setCode] = useState('');
  const signIn = useMutation({ gcTime: 0, mutationFn: () => redeem(code), onSuccess: (token) => onToken(token) });
  const ask = useMutation({ mutationFn: () => askFor(id.trim()), onSuccess: () => startAfresh() });
  const startAfresh = (): void => {
    setCode('');
    signIn.reset();
  };
  const submit = (event: React.SyntheticEvent): void => {
    event.preventDefault();
    (asked ? signIn : ask).mutate();
  };
  const isWrong = signIn.error instanceof Failure && signIn.error.code === 'UNAUTHENTICATED';

  return (
    <Stack component="form" onSubmit={submit} gap="sm">
      {asked ? (
        <>
          <Notice key={asked.requests[0]} tone="info">
            {w.sent(asked.applicant)} {asked.digits > 8 && w.long}
          </Notice>
          <TextInput
            key="code"
            label={w.code(asked.digits)}
            size="md"
            required
            autoFocus
            inputMode="numeric"
            autoComplete="one-time-code"
            maxLength={100}
            value={code}
            error={isWrong && <span role="alert">{w.wrong}</span>}
            onChange={({ target }) => setCode(target.value)}
          />
        </>
      ) : (
        <TextInput
          label={w.id}
          description={w.idHint}
          size="md"
          required
          pattern=".*\S.*"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          maxLength={200}
          value={id}
          onChange={({ target }) => setId(target.value)}
        />
      )}
      <FailureNotice error={ask.error ?? (isWrong ? null : signIn.error)} />
      <Button type="submit" size="md" loading={(asked ? signIn : ask).isPending}>
        {asked ? w.signIn : w.send}
      </Button>
      {asked && (
        <>
          <Text size="sm" c="dimmed">
            {w.none}
          </Text>
          <Group gap="xs">
            <Button variant="default" loading={ask.isPending} onClick={() => ask.mutate()}>
              {w.again}
            </Button>
            <Button variant="default" onClick={forget}>
              {w.otherId}
            </Button>
          </Group>
        </>
      )}
    </Stack>
  );
}
