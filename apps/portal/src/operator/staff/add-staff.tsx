import { Radio, Stack, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { AddStaffDocument, type StaffLinkFragment } from '../../api/generated';
import { InstituteField } from '../../desk/institute-field';
import type { Fields } from '../../parts/action';
import { useProgrammes } from '../../public/use-programmes';
import { useApi } from '../../session/signed-in';
import { LinkAction, type OnLink } from './link-action';
import { w } from './staff.words';

function NameField(): ReactNode {
  return (
    <TextInput
      name="name"
      label={w.name}
      description={w.nameIsRecorded}
      required
      maxLength={100}
      autoComplete="off"
      data-autofocus
    />
  );
}

export function AddColleague({ counselling, onLink }: { counselling?: string; onLink: OnLink }): ReactNode {
  const { ask, session } = useApi();
  const add = async (days: number, fields: Fields): Promise<StaffLinkFragment> => {
    const input = { name: fields.text('name'), days, counselling: fields.text('reach') === 'all' ? null : counselling };
    return (await ask(AddStaffDocument, { input })).addStaff;
  };
  return (
    <LinkAction label={w.addColleague} make={add} onLink={onLink}>
      <NameField />
      {counselling && !session!.counselling ? (
        <Radio.Group name="reach" label={w.reach} defaultValue="this">
          <Stack gap="xs" mt={4}>
            <Radio value="this" label={w.thisCounselling} />
            <Radio value="all" label={w.allCounsellings} />
          </Stack>
        </Radio.Group>
      ) : (
        <Text size="sm">
          {w.reach}: {counselling ? w.thisCounselling : w.allCounsellings}
        </Text>
      )}
    </LinkAction>
  );
}

export function AddOfficer({ counselling, onLink }: { counselling: string; onLink: OnLink }): ReactNode {
  const { ask } = useApi();
  const [institute, setInstitute] = useState<string>();
  const add = async (days: number, fields: Fields): Promise<StaffLinkFragment> => {
    const { addStaff } = await ask(AddStaffDocument, {
      input: { name: fields.text('name'), days, counselling, institute },
    });
    setInstitute(undefined);
    return addStaff;
  };
  if (useProgrammes().data?.all.length === 0) return <Text size="sm">{w.seatsFirst}</Text>;
  // Without an institute the same command would make an operator.
  return (
    <LinkAction label={w.addOfficer} isReady={institute !== undefined} make={add} onLink={onLink}>
      <NameField />
      <InstituteField value={institute} onChange={setInstitute} isRequired />
    </LinkAction>
  );
}
