import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { CreateCounsellingDocument } from '../../api/generated';
import { Action, type Fields } from '../../parts/action';
import { useApi } from '../../session/signed-in';
import { OverridableFields, overridableIn, settingsLeftBy } from './overridable-fields';
import { PolicyFields, policyIn } from './policy-fields';
import { RulebookFields } from './rulebook-fields';
import { w } from './rules.words';
import { useRulebookDraft } from './use-rulebook-draft';

export default function CreateCounselling(): ReactNode {
  const { ask } = useApi();
  const [, navigate] = useLocation();
  const draft = useRulebookDraft('', '');
  const create = async (fields: Fields): Promise<void> => {
    const policy = { ...policyIn(fields), ...overridableIn(fields), rulebook: draft.text };
    const input = { counselling: fields.text('id'), title: fields.text('title'), ...policy };
    await ask(CreateCounsellingDocument, { input });
    navigate(`/c/${input.counselling}/operate`);
  };
  return (
    <Action
      label={w.create}
      confirm={w.createNow}
      button={{ variant: 'filled' }}
      isWide
      isReady={draft.rules !== undefined}
      run={create}
    >
      <TextInput name="title" label={w.title} required />
      <TextInput name="id" label={w.id} description={w.idHint} required pattern="[a-z0-9\-]{1,64}" />
      <RulebookFields draft={draft} schedule={[]} />
      <OverridableFields names={settingsLeftBy(draft.rules)} />
      <PolicyFields />
    </Action>
  );
}
