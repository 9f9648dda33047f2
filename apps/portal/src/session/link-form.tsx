import { Button, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { w } from './sign-in.words';

interface Props {
  readonly lead: string;
  readonly isOnlyWay: boolean;
  /** Returns whether it was a token. */
  readonly onToken: (token: string) => boolean;
}

export function LinkForm({ lead, isOnlyWay, onToken }: Props): ReactNode {
  const [, navigate] = useLocation();
  const [link, setLink] = useState('');
  const [isWrong, setWrong] = useState(false);
  const submit = (event: React.SyntheticEvent): void => {
    event.preventDefault();
    const invitation = /#invitation=\S+/.exec(link)?.[0];
    if (!invitation) return setWrong(!onToken(link.trim().replace(/^.*#token=/, '')));
    navigate('~/portal/sign-in');
    location.hash = invitation;
  };
  return (
    <Stack component="form" onSubmit={submit} align="start">
      <Text>{lead}</Text>
      <TextInput
        w="100%"
        label={w.link}
        required
        autoComplete="off"
        value={link}
        error={isWrong && w.notALink}
        onChange={(event) => setLink(event.target.value)}
      />
      <Button type="submit" variant={isOnlyWay ? 'filled' : 'default'}>
        {w.signIn}
      </Button>
    </Stack>
  );
}
