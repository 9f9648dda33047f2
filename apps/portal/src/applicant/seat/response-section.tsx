import { Button, Radio, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { isUnconfirmed } from '../../api/failure';
import { RespondDocument, type Response } from '../../api/generated';
import { refresh } from '../../api/queries';
import { v } from '../../language/vocabulary.words';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useApi } from '../../session/signed-in';
import { may, useApplication, useCommand } from '../application';
import { useKeeper } from '../proof/use-keeper';
import { w } from './seat.words';

export function ResponseSection(): ReactNode {
  const application = useApplication();
  const { response, agenda, situation } = application;
  if (agenda.responses.length === 0 || agenda.sitsOut || situation.awaitsResult) return null;
  const isOpen = may(application, 'RESPOND');
  return (
    <Section title={w.question} lead={isOpen && agenda.responses.length > 1 ? w.neverWorse : undefined}>
      {isOpen ? <ResponseForm /> : response ? <Recorded response={response} /> : <Text>{w.respondLater}</Text>}
    </Section>
  );
}

function Recorded({ response }: { response: Response }): ReactNode {
  const countsAs = useApplication().agenda.response ?? response;
  if (countsAs !== response) return <Notice tone="warning" title={w.countsAs(v[response], v[countsAs])} />;
  return (
    <Notice tone="good" title={w.recorded(v[response])}>
      {w.stands}
    </Notice>
  );
}

/** What is recorded shows by the button, since a phone has no room for the whole form. */
function ResponseForm(): ReactNode {
  const { response, version, agenda } = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  const { keepReceipt } = useKeeper();
  const [picked, setPicked] = useState<Response>();
  const [unansweredAt, setUnansweredAt] = useState<number>();
  const respond = useMutation({
    mutationFn: (chosen: Response) => ask(RespondDocument, { input: command({ response: chosen }) }),
    onSuccess({ respondToAllotment: { signed } }) {
      keepReceipt(signed);
      return refresh();
    },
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
        {agenda.responses.map((each) => (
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
