import { Group, Stack, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { AnswerQueryDocument, type DossierFragment } from '../../api/generated';
import { useApplication, useCommand } from '../../applicant/application';
import { StepActs } from '../../desk/step-acts';
import { StepTag, StepThread } from '../../desk/step-thread';
import { stepName } from '../../language/names';
import type { Fields } from '../../parts/action';
import type { ServerLine } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useApi } from '../../session/signed-in';
import { ActOn } from './act-on';
import { w } from './applicants.words';

export function ApplicantSteps({ dossier: { steps, name, situation } }: { dossier: DossierFragment }): ReactNode {
  const { applicant } = useApplication();
  if (steps.length === 0) return null;
  return (
    <Section title={w.steps}>
      {steps.map((step) => (
        <Stack key={step.name} gap="xs" role="group" aria-label={stepName(step.name)}>
          <Group gap="xs" justify="space-between">
            <StepTag step={step} />
            {!situation.awaitsResult && (
              <Group gap={4}>
                <StepActs applicant={applicant} name={name} step={step} />
                {step.state === 'QUERIED' && <AnswerFor step={step.name} />}
              </Group>
            )}
          </Group>
          <StepThread step={step} />
        </Stack>
      ))}
    </Section>
  );
}

function AnswerFor({ step }: { step: string }): ReactNode {
  const { applicant } = useApplication();
  const { ask } = useApi();
  const command = useCommand();
  const answer = async ({ text }: Fields): Promise<ServerLine[]> =>
    (await ask(AnswerQueryDocument, { input: command({ applicant, step, message: text('message') }) })).answerQuery
      .warningDetails;
  return (
    <ActOn act="answer" button={{ size: 'xs', px: 8 }} run={answer}>
      <Textarea name="message" label={w.message} required maxLength={2000} />
    </ActOn>
  );
}
