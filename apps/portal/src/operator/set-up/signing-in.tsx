import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { SetUpQuery } from '../../api/generated';
import { Section } from '../../parts/page';
import { w } from './set-up.words';

export function SigningIn({ facts: { hasIdentityProvider } }: { facts: SetUpQuery }): ReactNode {
  return (
    <Section title={w.signIn}>
      <ul className="points">
        {hasIdentityProvider && <li>{w.byAccount}</li>}
        <li>{w.byLink}</li>
      </ul>
      <Group>
        <Button component={Link} href="/operate/links" variant="default">
          {w.links}
        </Button>
      </Group>
    </Section>
  );
}
