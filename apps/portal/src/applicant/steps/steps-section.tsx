import './steps.css';
import { Group, Text, Textarea, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { AnswerQueryDocument } from '../../api/generated';
import { dateTime } from '../../language/format';
import { stepName } from '../../language/names';
import { Action, type Fields } from '../../parts/action';
import { type ServerLine, Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { useApi } from '../../session/signed-in';
import { may, useApplication, useCommand } from '../application';
import { type Step, stepTerms } from './step-terms';
import { w } from './steps.words';

const TONES = { DUE: 'warning', QUERIED: 'bad', ANSWERED: 'info', CONFIRMED: 'good' } as const;

export function StepsSection(): ReactNode {
  const { steps } = useApplication();
  if (steps.length === 0) return null;
  return (
    <Section title={w.steps} lead={w.lead}>
      {steps.map((step) => (
        <StepCard key={step.name} step={step} />
      ))}
    </Section>
  );
}

function StepCard({ step }: { step: Step }): ReactNode {
  const application = useApplication();
  const { name, state, per, messages } = step;
  const duty = application.agenda.must.find((each) => each.step === name);
  const terms = [
    ...stepTerms(step, application),
    duty && (duty.otherwise === 'FORFEIT' ? w.missedFORFEIT : w.missedDECLINE),
    state === 'ANSWERED' && w.isNotMissed,
    per !== 'APPLICANT' && application.situation.outlook === 'OPEN' && w[`per${per}`],
  ].filter(Boolean);
  return (
    <div className="own-step">
      <Group justify="space-between" gap="xs">
        <Title order={3}>{stepName(name)}</Title>
        <Tag tone={TONES[state]}>{w[state]}</Tag>
      </Group>
      {terms.length > 0 && <Text size="sm">{terms.join(' ')}</Text>}
      <Messages messages={messages} />
      {(state === 'QUERIED' || state === 'ANSWERED') && may(application, 'ANSWER_QUERY') && <Answer step={step} />}
    </div>
  );
}

function Messages({ messages }: Pick<Step, 'messages'>): ReactNode {
  return messages.map(({ state, recordedAt, text }, place) => (
    <div key={place} className="step-message" data-own={state === 'ANSWERED'}>
      <small>
        {w[`said${state}`]} · {dateTime(recordedAt)}
      </small>
      <div className="as-typed">{text ?? w.erased}</div>
    </div>
  ));
}

function Answer({ step: { name, state, messages } }: { step: Step }): ReactNode {
  const { ask } = useApi();
  const command = useCommand();
  const answer = async ({ text }: Fields): Promise<ServerLine[]> => {
    const input = command({ step: name, message: text('message') });
    return (await ask(AnswerQueryDocument, { input })).answerQuery.warningDetails;
  };
  const isAwaited = state === 'QUERIED';
  return (
    <Group>
      <Action
        label={isAwaited ? w.answer : w.addToAnswer}
        confirm={w.send}
        button={isAwaited ? { variant: 'filled' } : undefined}
        run={answer}
      >
        <Messages messages={messages.filter((each) => each.state === 'QUERIED').slice(-1)} />
        <Textarea name="message" label={w.saidANSWERED} description={w.answerHint} rows={4} required />
      </Action>
    </Group>
  );
}
