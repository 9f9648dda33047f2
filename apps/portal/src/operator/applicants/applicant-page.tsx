import { Anchor, Stack, Tabs, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { DossierDocument, type DossierFragment } from '../../api/generated';
import { ApplicationContext, useApplication, useApplicationQuery } from '../../applicant/application';
import { personName } from '../../desk/person';
import { v } from '../../language/vocabulary.words';
import { Empty } from '../../parts/empty';
import { Loaded } from '../../parts/loaded';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { ChoiceTable } from '../../record/choice-table';
import { HistoryList } from '../../record/history-list';
import { RollFacts } from '../../record/roll-facts';
import { RoundResult } from '../../record/round-result';
import { useApi } from '../../session/signed-in';
import { ApplicantMessages } from '../messages/applicant-messages';
import { WhoContext } from './act-on';
import { APPLICANTS_PATH } from './applicant-link';
import { ApplicantStatus } from './applicant-status';
import { ApplicantSteps } from './applicant-steps';
import { w } from './applicants.words';
import { ClaimActs } from './claim-acts';
import { Contacts } from './contacts';

export function ApplicantPage({ applicant }: { applicant: string }): ReactNode {
  const { id, rounds } = useCounselling();
  const { ask, reader } = useApi();
  const application = useApplicationQuery(applicant);
  const dossier = useQuery({
    queryKey: ['dossier', id, reader, applicant, rounds.map(({ state }) => state)],
    queryFn: async () => (await ask(DossierDocument, { id, applicant })).counselling?.application ?? null,
    staleTime: 0,
  });
  const name = dossier.data?.name;
  const back = (
    <Anchor component={Link} href={APPLICANTS_PATH} size="sm" underline="always">
      {w.all}
    </Anchor>
  );
  const missing = <Empty title={w.notOnRoll(applicant)} hint={w.exactly} />;
  return (
    <Page
      title={name ?? `${v.applicant} ${applicant}`}
      lead={name ? `${v.applicant} ${applicant}` : undefined}
      actions={back}
    >
      <Loaded query={application}>
        {(found) => (
          <ApplicationContext value={found}>
            <Loaded query={dossier}>{(read) => (found && read ? <Dossier dossier={read} /> : missing)}</Loaded>
          </ApplicationContext>
        )}
      </Loaded>
    </Page>
  );
}

function Dossier({ dossier }: { dossier: DossierFragment }): ReactNode {
  const application = useApplication();
  const tabs = {
    history: <HistoryList />,
    choices: (
      <Section>
        {application.choices.length > 0 ? <ChoiceTable choices={application.choices} /> : <Text>{w.noChoices}</Text>}
        <Anchor component={Link} href="/operate/files" size="sm" underline="always">
          {w.uploadChoices}
        </Anchor>
      </Section>
    ),
    result: (
      <Stack>
        <Text size="sm" c="dimmed">
          {w.asSheSees}
        </Text>
        <RoundResult />
      </Stack>
    ),
    messages: <ApplicantMessages applicant={application.applicant} />,
  };
  const names = Object.keys(tabs) as (keyof typeof tabs)[];
  return (
    <WhoContext value={personName({ applicant: application.applicant, name: dossier.name })}>
      <ApplicantStatus dossier={dossier} />
      <ApplicantSteps dossier={dossier} />
      <Section title={w.claims}>
        <RollFacts application={application} />
        {!dossier.situation.awaitsResult && <ClaimActs />}
      </Section>
      <Contacts dossier={dossier} />
      <Tabs defaultValue="history" keepMounted={false}>
        <Tabs.List mb="sm">
          {names.map((tab) => (
            <Tabs.Tab key={tab} value={tab}>
              {w[tab]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {names.map((tab) => (
          <Tabs.Panel key={tab} value={tab}>
            {tabs[tab]}
          </Tabs.Panel>
        ))}
      </Tabs>
    </WhoContext>
  );
}
