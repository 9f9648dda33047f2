import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import {
  type ApplicantInput,
  CancelSeatDocument,
  type DossierFragment,
  GrantSeatDocument,
  ReinstateDocument,
  RevokeGrantDocument,
} from '../../api/generated';
import { useApplication } from '../../applicant/application';
import type { Fields } from '../../parts/action';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ReasonField } from '../reason-field';
import { ActOn } from './act-on';
import { w } from './acts.words';
import { SeatFields, seatIn } from './seat-fields';
import { undoable } from './undoable';

/** The authority's own acts on her seat: those that fit her standing. */
export function SeatActs({ history }: Pick<DossierFragment, 'history'>): ReactNode {
  const counselling = useCounselling();
  const { applicant, status, seat } = useApplication();
  const { ask } = useApi();
  const lastBinding = publishedRounds(counselling).findLast(({ kind }) => kind !== 'MOCK');
  const undoes = undoable(history, lastBinding?.closesAt);

  const about = ({ text }: Fields): ApplicantInput => ({
    counselling: counselling.id,
    applicant,
    reason: text('reason'),
  });
  const reinstate = async (fields: Fields): Promise<string[]> =>
    (await ask(ReinstateDocument, { input: about(fields) })).reinstate.warnings;
  const grant = async (fields: Fields): Promise<string[]> =>
    (await ask(GrantSeatDocument, { input: { ...about(fields), ...seatIn(fields) } })).grantSeat.warnings;
  const revoke = async (fields: Fields): Promise<string[]> =>
    (await ask(RevokeGrantDocument, { input: about(fields) })).revokeGrant.warnings;
  const cancel = async (fields: Fields): Promise<string[]> =>
    (await ask(CancelSeatDocument, { input: about(fields) })).cancelSeat.warnings;
  const reason = <ReasonField shownTo="applicant" />;
  return (
    <>
      {undoes && (
        <ActOn act="reinstate" run={reinstate}>
          <Text fw={600}>{w[undoes]}</Text>
          {reason}
        </ActOn>
      )}
      {status === 'ACTIVE' && lastBinding && (
        <ActOn act="grant" run={grant}>
          <SeatFields />
          {reason}
        </ActOn>
      )}
      {seat?.extra && (
        <ActOn act="revoke" isGrave run={revoke}>
          {reason}
        </ActOn>
      )}
      {seat && (
        <ActOn act="cancel" isGrave run={cancel}>
          {reason}
        </ActOn>
      )}
    </>
  );
}
