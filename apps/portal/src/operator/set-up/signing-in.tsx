import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type SetUpQuery, UnreachableDocument } from '../../api/generated';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './set-up.words';

export function SigningIn({ facts: { hasIdentityProvider, hasSignInCodes } }: { facts: SetUpQuery }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const { data: unreachable = 0 } = useQuery({
    queryKey: ['unreachable', id, reader],
    queryFn: async () => (await ask(UnreachableDocument, { id })).counselling!.messaging.withoutContact,
    enabled: hasSignInCodes,
  });
  return (
    <Section title={w.signIn}>
      <ul className="points">
        {hasSignInCodes && <li>{w.byCode}</li>}
        {hasIdentityProvider && <li>{w.byAccount}</li>}
        <li>{w.byLink}</li>
      </ul>
      {!hasSignInCodes && <Notice tone="info">{w.noCodes}</Notice>}
      {unreachable > 0 && <Notice tone="warning">{w.unreachable(unreachable)}</Notice>}
      <Group>
        <Button component={Link} href="/operate/links" variant="default">
          {w.links}
        </Button>
      </Group>
    </Section>
  );
}
