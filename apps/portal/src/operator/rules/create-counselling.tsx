import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { CreateCounsellingDocument } from '../../api/generated';
import { Action } from '../../parts/action';
import { useApi } from '../../session/signed-in';
import { w } from './rules.words';
import { suggestId } from './suggest-id';

export default function CreateCounselling(): ReactNode {
  const { ask } = useApi();
  const [, navigate] = useLocation();
  const [title, setTitle] = useState('');
  const [ownId, setOwnId] = useState<string>();
  const id = ownId ?? suggestId(title);
  const create = async (): Promise<void> => {
    // The other counting refuses a roll with a woman who has a disability, where both have a reserve.
    await ask(CreateCounsellingDocument, { input: { counselling: id, title, listed: false, counting: 'ONE_TO_ONE' } });
    navigate(`/c/${id}/operate/set-up`);
  };
  return (
    <Action label={w.create} confirm={w.createNow} button={{ variant: 'filled' }} run={create}>
      <TextInput
        label={w.title}
        description={w.titleHint}
        required
        data-autofocus
        value={title}
        onChange={({ target }) => setTitle(target.value)}
      />
      <TextInput
        label={w.id}
        description={w.idHint}
        required
        pattern="[a-z0-9\-]{1,64}"
        autoCapitalize="none"
        value={id}
        onChange={({ target }) => setOwnId(target.value)}
      />
      <Text size="sm">{w.createWhat}</Text>
    </Action>
  );
}
