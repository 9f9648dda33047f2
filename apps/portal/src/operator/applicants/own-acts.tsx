import { Checkbox, Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { DeclineSeatDocument, RespondForDocument, type Response, WithdrawDocument } from '../../api/generated';
import { useApplication, useCommand } from '../../applicant/application';
import { v } from '../../language/vocabulary.words';
import type { Fields } from '../../parts/action';
import type { ServerLine } from '../../parts/notice';
import { openRound, publishedRounds, useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ActOn } from './act-on';
import { w } from './acts.words';

/** What an applicant does herself, for one who comes to the counter or writes. */
export function OwnActs(): ReactNode {
  const counselling = useCounselling();
  const { applicant, status, seat, response, agenda } = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  const isOpen = openRound(counselling) !== undefined;
  // Her agenda does not say: a rulebook that stops her from leaving does not stop an operator.
  const canLeave = status === 'ACTIVE' && (isOpen || publishedRounds(counselling).some(({ kind }) => kind === 'FINAL'));

  const respond = async ({ text }: Fields): Promise<ServerLine[]> => {
    const input = command({ applicant, response: text('response') as Response });
    return (await ask(RespondForDocument, { input })).respondToAllotment.warningDetails;
  };
  const decline = async (): Promise<ServerLine[]> =>
    (await ask(DeclineSeatDocument, { input: command({ applicant, confirm: true }) })).declineSeat.warningDetails;
  const withdraw = async (): Promise<void> =>
    void (await ask(WithdrawDocument, { input: command({ applicant, confirm: true }) }));
  const asked = <Checkbox required size="md" label={w.asked} />;
  return (
    <>
      {isOpen && agenda.responses.length > 0 && (
        <ActOn act="respond" run={respond}>
          <Radio.Group name="response" label={w.response} defaultValue={response}>
            <Stack gap="xs" mt={4}>
              {agenda.responses.map((value) => (
                <Radio key={value} required value={value} label={v[value]} description={w[value]} />
              ))}
            </Stack>
          </Radio.Group>
        </ActOn>
      )}
      {canLeave && seat && !seat.extra && (
        <ActOn act="decline" isGrave run={decline}>
          {asked}
        </ActOn>
      )}
      {canLeave && (
        <ActOn act="withdraw" isGrave run={withdraw}>
          {asked}
        </ActOn>
      )}
    </>
  );
}
