import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { v } from '../language/vocabulary.words';

interface Props {
  readonly title?: string;
  readonly lead?: string;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Page({ title, lead, actions, children }: Props & { readonly title: string }): ReactNode {
  useEffect(() => {
    document.title = `${title} · ${v.product}`;
  }, [title]);
  return (
    <Stack>
      <Heading order={1} title={title} lead={lead} actions={actions} />
      {children}
    </Stack>
  );
}

export function Section({ title, lead, actions, children }: Props): ReactNode {
  return (
    <Paper component="section" withBorder className="section">
      <Stack gap="sm">
        {title && <Heading order={2} title={title} lead={lead} actions={actions} />}
        {children}
      </Stack>
    </Paper>
  );
}

function Heading({ order, title, lead, actions }: Props & { readonly order: 1 | 2 }): ReactNode {
  return (
    <div>
      <Group justify="space-between" gap="xs">
        <Title order={order}>{title}</Title>
        {actions && (
          <Group gap="xs" className="unprinted">
            {actions}
          </Group>
        )}
      </Group>
      {lead && (
        <Text c="dimmed" size="sm" mt={4}>
          {lead}
        </Text>
      )}
    </div>
  );
}
