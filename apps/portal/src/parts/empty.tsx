import { Paper, Stack, Text } from '@mantine/core';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';

export function Empty({ title, hint, children }: { title: string; hint?: string; children?: ReactNode }): ReactNode {
  return (
    <Paper withBorder p="xl">
      <Stack align="center" gap="xs" ta="center">
        <Inbox size={36} strokeWidth={1.5} className="faint" />
        <Text fw={600}>{title}</Text>
        {hint && (
          <Text c="dimmed" size="sm" maw={420}>
            {hint}
          </Text>
        )}
        {children}
      </Stack>
    </Paper>
  );
}
