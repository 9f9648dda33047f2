import { Button, Group, Textarea, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ChangeProfileDocument } from '../../api/generated';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { EditsForm } from './edits-form';
import { w } from './profile.words';
import { shrinkLogo } from './shrink-logo';
import type { OwnProfile } from './use-own-profile';

export function AuthorityForm({ profile }: { profile: OwnProfile['profile'] }): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const { authority, logo, helpline, instructions } = profile;
  return (
    <EditsForm
      saved={{ authority, logo, helpline, instructions }}
      save={(edits) => ask(ChangeProfileDocument, { input: { counselling: id, ...edits } })}
    >
      {(field) => (
        <>
          <TextInput label={w.authority} {...field('authority')} />
          <LogoField logo={field('logo').value} onLogo={(value) => field('logo').onChange({ target: { value } })} />
          <TextInput label={w.helpline} description={w.helplineHow} {...field('helpline')} />
          <Textarea
            label={w.instructions}
            description={w.instructionsHow}
            rows={4}
            resize="vertical"
            {...field('instructions')}
          />
        </>
      )}
    </EditsForm>
  );
}

function LogoField({ logo, onLogo }: { logo: string; onLogo: (logo: string) => void }): ReactNode {
  const shrink = useMutation({ mutationFn: shrinkLogo, onSuccess: onLogo });
  return (
    <>
      <TextInput
        type="file"
        accept="image/*"
        label={w.logo}
        description={w.logoHow}
        error={shrink.isError && w.notAPicture}
        onClick={({ currentTarget }) => (currentTarget.value = '')}
        onChange={({ target }) => target.files?.[0] && shrink.mutate(target.files[0])}
      />
      {logo && (
        <Group>
          <img src={logo} alt={w.logo} style={{ maxWidth: '10rem', maxHeight: '4rem' }} />
          <Button variant="subtle" onClick={() => onLogo('')}>
            {w.removeLogo}
          </Button>
        </Group>
      )}
    </>
  );
}
