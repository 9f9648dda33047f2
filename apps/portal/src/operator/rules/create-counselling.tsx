import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { CreateCounsellingDocument } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { useApi } from '../../session/signed-in';
import { PolicyFields, policyIn } from './policy-fields';
import { w } from './rules.words';

export default function CreateCounselling(): ReactNode {
  const { ask } = useApi();
  const [, navigate] = useLocation();
  const create = async (fields: Fields): Promise<void> => {
    const input = { counselling: fields.text('id'), title: fields.text('title'), ...policyIn(fields) };
    await ask(CreateCounsellingDocument, { input });
    navigate(`/c/${input.counselling}/operate`);
  };
  return (
    <Action label={w.create} confirm={w.createNow} button={{ variant: 'filled' }} run={create}>
      <TextInput name="title" label={w.title} required />
      <TextInput name="id" label={w.id} description={w.idHint} required pattern="[a-z0-9\-]{1,64}" />
      <PolicyFields />
    </Action>
  );
}
