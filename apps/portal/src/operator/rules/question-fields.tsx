import { Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Answers, type Question, QUESTIONS } from './questions';
import { w } from './questions.words';

export function QuestionFields({
  answers,
  onChange,
}: {
  answers: Answers;
  onChange: (answers: Answers) => void;
}): ReactNode {
  const hints: Partial<Record<Question, string>> = {
    documents: w.stepsHow,
    fee: w.stepsHow,
    spot: w.spotHow,
  };
  return (Object.keys(QUESTIONS) as Question[]).map((name) => (
    <Radio.Group
      key={name}
      label={w[name]}
      labelProps={{ fw: 650, fz: 'md' }}
      description={hints[name]}
      value={answers[name]}
      onChange={(answer) => onChange({ ...answers, [name]: answer })}
    >
      <Stack gap="xs" mt="xs">
        {(Object.keys(QUESTIONS[name]) as Answers[Question][]).map((answer) => (
          <Radio key={answer} value={answer} label={w[answer]} />
        ))}
      </Stack>
    </Radio.Group>
  ));
}
