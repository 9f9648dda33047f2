import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { serverTime } from '../../api/server-clock';
import { dateTime } from '../../language/format';
import { Page, Section } from '../../parts/page';
import { expiryOf } from '../../session/expiry';
import { useApi } from '../../session/signed-in';
import CreateCounselling from '../rules/create-counselling';
import { w } from './first-operator.words';
import { LinkToKeep } from './own-link';
import { w as staff } from './staff.words';

/** What the first operator sees once she has given her name. */
export default function StartPage(): ReactNode {
  const { name, token } = useApi().session!;
  const expiry = expiryOf(token, serverTime());
  return (
    <Page title={staff.signedInAs(name)}>
      <Section title={w.keep} lead={expiry && staff.ownUntil(dateTime(expiry.at))}>
        <LinkToKeep token={token} />
      </Section>
      <Section title={w.create} lead={w.createHint}>
        <Group gap="xs">
          <CreateCounselling />
          <Button component={Link} href="/staff" variant="default">
            {w.colleagues}
          </Button>
        </Group>
      </Section>
    </Page>
  );
}
