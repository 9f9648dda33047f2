import { Button, Group, Radio, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { isUnconfirmed } from '../api/failure';
import { type AllotmentFragment, RespondDocument, type Response } from '../api/generated';
import { refresh } from '../api/queries';
import { v } from '../language/vocabulary.words';
import { FailureNotice } from '../parts/failure-notice';
import { Notice } from '../parts/notice';
import { Section } from '../parts/page';
import { isOver, openRound, useCounselling } from '../public/counselling';
import { SeatFacts } from '../record/seat-facts';
import { useApi } from '../session/signed-in';
import { useApplication, useCommand } from './application';
import { w } from './seat.words';

const RESPONSES = ['FLOAT', 'SLIDE', 'FREEZE'] as const;

export function HeldSeat({ seat }: { seat: AllotmentFragment }): ReactNode {
  const counselling = useCounselling();
  const { response } = useApplication();
  const silence = counselling.policy.silence === 'FLOAT' ? w.silenceFloats : w.silenceForfeits;
  return (
    <>
      <Section title={w.yourSeat}>
        <SeatFacts seat={seat} />
        <Group gap="xs">
          <Button component={Link} href="/me/result/letter" variant="default">
            {w.letter}
          </Button>
          {!seat.extra && (
            <Button component={Link} href="/me/result" variant="default">
              {w.why}
            </Button>
          )}
        </Group>
      </Section>
      {!seat.extra && !isOver(counselling) && (
        <Section title={w.question} lead={w.neverWorse}>
          {openRound(counselling) ? (
            <ResponseForm />
          ) : response ? (
            <Recorded response={response} />
          ) : (
            <Notice tone="warning" title={w.respondLater}>
              {silence}
            </Notice>
          )}
        </Section>
      )}
    </>
  );
}

function Recorded({ response }: { response: Response }): ReactNode {
  return (
    <Notice tone="good" title={w.recorded(v[response])}>
      {w.stands}
    </Notice>
  );
}

/** What is recorded shows by the button, since a phone has no room for the whole form. */
function ResponseForm(): ReactNode {
  const { policy } = useCounselling();
  const { response, version } = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  const [picked, setPicked] = useState<Response>();
  const [unansweredAt, setUnansweredAt] = useState<number>();
  const respond = useMutation({
    mutationFn: (chosen: Response) => ask(RespondDocument, { input: command({ response: chosen }) }),
    onSuccess: refresh,
    onError(error) {
      if (isUnconfirmed(error)) setUnansweredAt(version);
      void refresh();
    },
  });
  // Until the version moves, a response that got no answer may have replaced the one that was read, or may yet.
  const isInDoubt = unansweredAt === version;
  const isUnsent = !!picked && picked !== response;
  return (
    <>
      <Stack gap="xs" role="radiogroup" aria-label={w.question}>
        {RESPONSES.map((each) => (
          <Radio
            key={each}
            className="option"
            name="response"
            size="md"
            label={v[each]}
            description={w[each]}
            checked={each === (picked ?? response)}
            onChange={() => setPicked(each)}
          />
        ))}
      </Stack>
      {!response && policy.silence === 'FLOAT' && <Text size="sm">{w.silenceFloats}</Text>}
      {isInDoubt ? (
        <Notice tone="bad" title={w.unconfirmed} />
      ) : isUnsent ? (
        <Notice tone="warning" title={w.unsent(v[picked])}>
          {response && w.stillStands(v[response])}
        </Notice>
      ) : (
        response && <Recorded response={response} />
      )}
      <FailureNotice error={isUnconfirmed(respond.error) ? null : respond.error} />
      <Button
        size="md"
        disabled={!isUnsent && !isInDoubt}
        loading={respond.isPending}
        onClick={() => respond.mutate(picked!)}
      >
        {response ? w.change : w.send}
      </Button>
    </>
  );
}
