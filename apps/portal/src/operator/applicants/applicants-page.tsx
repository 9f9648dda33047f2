import { Button, Group, Stack, Tabs, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useSearch } from 'wouter/use-browser-location';
import { ApplicationContext, useApplication, useApplicationQuery } from '../../applicant/application';
import { v } from '../../language/vocabulary.words';
import { Empty } from '../../parts/empty';
import { Loaded } from '../../parts/loaded';
import { Tag } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { ChoiceTable } from '../../record/choice-table';
import { HistoryList } from '../../record/history-list';
import { RollFacts } from '../../record/roll-facts';
import { RoundResult } from '../../record/round-result';
import { SeatFacts } from '../../record/seat-facts';
import { applicantPath } from './applicant-link';
import { w } from './applicants.words';
import { Corrections } from './corrections';

export function ApplicantsPage(): ReactNode {
  const applicant = new URLSearchParams(useSearch()).get('id') ?? '';
  const [, navigate] = useLocation();
  const find = (event: React.SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    navigate(applicantPath((new FormData(event.currentTarget).get('id') as string).trim()));
  };
  return (
    <Page title={w.title}>
      <form onSubmit={find}>
        <Group align="end" gap="xs">
          <TextInput key={applicant} name="id" label={w.id} defaultValue={applicant} required autoComplete="off" />
          <Button type="submit" size="md">
            {w.find}
          </Button>
        </Group>
      </form>
      {applicant ? <Found key={applicant} applicant={applicant} /> : <Empty title={w.prompt} hint={w.promptHint} />}
    </Page>
  );
}

function Found({ applicant }: { applicant: string }): ReactNode {
  return (
    <Loaded query={useApplicationQuery(applicant)}>
      {(application) =>
        application ? (
          <ApplicationContext value={application}>
            <Dossier />
          </ApplicationContext>
        ) : (
          <Empty title={w.notOnRoll(applicant)} hint={w.exactly} />
        )
      }
    </Loaded>
  );
}

function Dossier(): ReactNode {
  const application = useApplication();
  const { applicant, status, seat, response, choices } = application;
  const tags = (
    <>
      {seat && !seat.extra && <Tag>{response ? v[response] : w.noResponse}</Tag>}
      <Tag tone={status === 'ACTIVE' ? 'good' : 'bad'}>{v[status]}</Tag>
    </>
  );
  return (
    <>
      <Section title={`${v.applicant} ${applicant}`} actions={tags}>
        <RollFacts application={application} />
        {seat ? <SeatFacts seat={seat} /> : <Text>{w.noSeat}</Text>}
        <Corrections />
      </Section>
      <Tabs defaultValue="history" keepMounted={false}>
        <Tabs.List mb="sm">
          {(['history', 'choices', 'result'] as const).map((tab) => (
            <Tabs.Tab key={tab} value={tab}>
              {w[tab]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value="history">
          <HistoryList />
        </Tabs.Panel>
        <Tabs.Panel value="choices">
          {choices.length > 0 ? (
            <Section>
              <ChoiceTable choices={choices} />
            </Section>
          ) : (
            <Empty title={w.noChoices} />
          )}
        </Tabs.Panel>
        <Tabs.Panel value="result">
          <Stack>
            <Text size="sm" c="dimmed">
              {w.asSheSees}
            </Text>
            <RoundResult />
          </Stack>
        </Tabs.Panel>
      </Tabs>
    </>
  );
}
