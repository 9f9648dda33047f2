import { Checkbox, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type AllotmentFragment, DeclineSeatDocument, WithdrawDocument } from '../../api/generated';
import { Action } from '../../parts/action';
import { Loaded } from '../../parts/loaded';
import type { ServerLine } from '../../parts/notice';
import { Section } from '../../parts/page';
import { Named } from '../../parts/programme-name';
import { useProgrammes } from '../../public/use-programmes';
import { useApi } from '../../session/signed-in';
import { may, useApplication, useCommand } from '../application';
import { w } from './giving-up.words';
import { keptChoices } from './kept-choices';

export function GivingUp(): ReactNode {
  const application = useApplication();
  const { seat, awaitsResult } = application.situation;
  if (may(application, 'WITHDRAW'))
    return (
      <Section title={seat ? w.givingUp : w.leaving}>
        {seat && may(application, 'DECLINE') && <Decline seat={seat} />}
        <Withdraw />
      </Section>
    );
  if (!seat || awaitsResult) return null;
  const { code } = application.agenda.may.find(({ act }) => act === 'WITHDRAW')!;
  return <Section title={w.givingUp} lead={code === 'WINDOW_CLOSED' ? w.whileOpen : w.onlyAuthority} />;
}

/** These buttons are at the foot of the page, and what came of them is at its head. */
function showStatus(): void {
  scrollTo(0, 0);
}

function Decline({ seat }: { seat: AllotmentFragment }): ReactNode {
  const { choices, agenda, situation } = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  const decline = async (): Promise<ServerLine[]> =>
    (await ask(DeclineSeatDocument, { input: command({ confirm: true }) })).declineSeat.warningDetails;
  const kept = keptChoices(choices, seat).length;
  return (
    <>
      <Text size="sm">{w.declineLead}</Text>
      <Group>
        <Action
          label={w.decline}
          title={w.declineQuestion}
          confirm={w.declineNow}
          isGrave
          run={decline}
          onDone={showStatus}
        >
          <SeatAtStake seat={seat} />
          <ul className="points">
            <li>{kept > 0 ? w.keepsChoices(kept, choices.length) : w.keepsNone}</li>
            <li>{w.losesProgramme}</li>
            <li>{situation.outlook === 'SETTLED' && !agenda.round ? w.noRoundLeft : w.mayGetNothing}</li>
          </ul>
          {kept > 0 && agenda.responses.includes('FLOAT') && !agenda.sitsOut && <Text>{w.floatInstead}</Text>}
          <Checkbox required size="md" label={w.understandDecline} />
        </Action>
      </Group>
    </>
  );
}

function Withdraw(): ReactNode {
  const { seat } = useApplication().situation;
  const { ask } = useApi();
  const command = useCommand();
  const withdraw = async (): Promise<void> => void (await ask(WithdrawDocument, { input: command({ confirm: true }) }));
  return (
    <>
      <Text size="sm">{w.withdrawLead}</Text>
      <Group>
        <Action
          label={w.withdraw}
          title={w.withdrawQuestion}
          confirm={w.withdrawNow}
          isGrave
          run={withdraw}
          onDone={showStatus}
        >
          {seat && <SeatAtStake seat={seat} />}
          <Text>{w.losesRounds}</Text>
          <Checkbox required size="md" label={w.understand} />
        </Action>
      </Group>
    </>
  );
}

function SeatAtStake({ seat }: { seat: AllotmentFragment }): ReactNode {
  return (
    <>
      <Loaded query={useProgrammes()}>{({ named }) => <Named programme={named(seat.programme)} />}</Loaded>
      <Text fw={600}>{w.losesSeat}</Text>
    </>
  );
}
