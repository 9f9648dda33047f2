import { Button, Group, Text, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { w } from './links.words';

export function linkOf(token: string): string {
  return `${location.origin}/portal/sign-in#token=${token}`;
}

/** A browser gives no clipboard to a page on plain http, so the link can also be selected. */
export function LinkToCopy({ token }: { token: string }): ReactNode {
  const clipboard = useClipboard();
  const link = linkOf(token);
  return (
    <>
      <Group gap="xs" align="end">
        <TextInput flex="1 1 12rem" label={w.link} readOnly value={link} onFocus={({ target }) => target.select()} />
        <Button
          size="md"
          leftSection={clipboard.copied ? <Check size={16} /> : <Copy size={16} />}
          onClick={() => clipboard.copy(link)}
        >
          {clipboard.copied ? w.copied : w.copy}
        </Button>
      </Group>
      {clipboard.error && (
        <Text size="sm" role="alert">
          {w.copyByHand}
        </Text>
      )}
    </>
  );
}
