import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChangeProfileDocument } from '../../api/generated';
import { Action } from '../../parts/action';
import { Facts } from '../../parts/facts';
import { Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './profile.words';

/** `children` is what she should know before she opens it. */
export function Listing({ isListed, children }: { isListed: boolean; children?: ReactNode }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const turn = async (): Promise<void> =>
    void (await ask(ChangeProfileDocument, { input: { counselling: id, listed: !isListed } }));
  return (
    <Section
      title={isListed ? w.listed : w.unlisted}
      lead={isListed ? w.listedWhat : w.unlistedWhat}
      actions={
        <Action label={isListed ? w.unlist : w.list} button={isListed ? {} : { variant: 'filled' }} run={turn}>
          {!isListed && children}
          <Text>{isListed ? w.unlistWhat : w.listWhat}</Text>
        </Action>
      }
    >
      <Facts facts={[[w.address, <code>{`${location.origin}/portal/c/${id}`}</code>]]} />
    </Section>
  );
}
