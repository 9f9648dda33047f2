import { Group, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  type ApplicantInput,
  CancelSeatDocument,
  type ClaimInput,
  GrantSeatDocument,
  ReinstateDocument,
  RejectClaimDocument,
  RestoreClaimDocument,
} from '../../api/generated';
import { useApplication } from '../../applicant/application';
import { Action, type Fields } from '../../parts/action';
import { useCounselling } from '../../public/counselling';
import { useHistory } from '../../record/use-history';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { w } from './applicants.words';
import { SeatFields } from './seat-fields';

type Act = 'reject' | 'restore' | 'cancel' | 'reinstate' | 'grant';

/** The acts on an applicant that fit her standing. Each needs a reason. */
export function Corrections(): ReactNode {
  const { id: counselling } = useCounselling();
  const { applicant, status, seat, category, horizontal, rejectedCategories, rejectedTypes } = useApplication();
  const wasCancelled =
    useHistory().data?.findLast(({ type }) => /^(Seat|Reinstated)/.test(type))?.type === 'SeatCancelled';
  const { ask } = useApi();

  const about = ({ text }: Fields): ApplicantInput => ({ counselling, applicant, reason: text('reason') });
  const claim = (fields: Fields): ClaimInput => ({ ...about(fields), ...(JSON.parse(fields.text('claim')) as object) });
  const runs: Record<Act, (fields: Fields) => Promise<{ warnings: string[] }>> = {
    reject: async (fields) => (await ask(RejectClaimDocument, { input: claim(fields) })).rejectClaim,
    restore: async (fields) => (await ask(RestoreClaimDocument, { input: claim(fields) })).restoreClaim,
    cancel: async (fields) => (await ask(CancelSeatDocument, { input: about(fields) })).cancelSeat,
    reinstate: async (fields) => (await ask(ReinstateDocument, { input: about(fields) })).reinstate,
    grant: async (fields) => {
      const { text } = fields;
      const input = {
        ...about(fields),
        programme: text('programme'),
        pool: text('pool') || null,
        category: text('category'),
      };
      return (await ask(GrantSeatDocument, { input })).grantSeat;
    },
  };
  const action = (act: Act, fields?: ReactNode): ReactNode => (
    <Action
      label={w[act]}
      title={w.about(w[act], applicant)}
      isGrave={act === 'reject' || act === 'cancel'}
      run={async (given) => (await runs[act](given)).warnings}
    >
      <Text>{w[`${act}What`]}</Text>
      {fields}
      <ReasonField shownTo="applicant" />
    </Action>
  );

  return (
    <Group gap="xs">
      {(category ?? horizontal[0]) &&
        action(
          'reject',
          <ClaimField categories={category ? [category] : []} types={horizontal.flatMap(withOuterTypes)} />,
        )}
      {(rejectedCategories[0] ?? rejectedTypes[0]) &&
        action('restore', <ClaimField categories={rejectedCategories} types={rejectedTypes} />)}
      {seat && action('cancel')}
      {(status !== 'ACTIVE' || wasCancelled) && action('reinstate')}
      {status === 'ACTIVE' && action('grant', <SeatFields />)}
    </Group>
  );
}

/** `PwD/blind` is a claim to `PwD` too, and either can fail. */
function withOuterTypes(type: string): string[] {
  return type.split('/').map((_, depth, path) => path.slice(0, depth + 1).join('/'));
}

function ClaimField({ categories, types }: { categories: readonly string[]; types: readonly string[] }): ReactNode {
  const data = [
    ...categories.map((category) => ({ label: category, value: JSON.stringify({ category }) })),
    ...[...new Set(types)].map((horizontal) => ({ label: horizontal, value: JSON.stringify({ horizontal }) })),
  ];
  return <NativeSelect name="claim" label={w.claim} data={data} />;
}
