import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { refresh } from '../../api/queries';
import { FailureNotice } from '../../parts/failure-notice';
import { Tag } from '../../parts/notice';
import { w } from './profile.words';
import { useLeaveGuard } from './use-leave-guard';

interface Field {
  readonly value: string;
  readonly onChange: (event: { target: { value: string } }) => void;
}

interface Props<Name extends string> {
  readonly saved: Readonly<Record<Name, string | null>>;
  /** Gets only what she has changed, so that a colleague's change to another field stands. */
  readonly save: (edits: Partial<Record<Name, string>>) => Promise<unknown>;
  readonly children: (field: (name: Name) => Field) => ReactNode;
}

/** Texts that are edited in the page, and saved together. */
export function EditsForm<Name extends string>({ saved, save, children }: Props<Name>): ReactNode {
  const [edits, setEdits] = useState<Partial<Record<Name, string>>>({});
  const saving = useMutation({
    mutationFn: (sent: typeof edits) => save(sent).then(refresh),
    onSuccess: (_, sent) => {
      setEdits((now) => (now === sent ? {} : now));
    },
  });
  const submit = (event: React.SyntheticEvent): void => {
    event.preventDefault();
    saving.mutate(edits);
  };
  const isEdited = Object.keys(edits).length > 0;
  useLeaveGuard(isEdited && w.leave);
  return (
    <form onSubmit={submit}>
      <Stack gap="sm">
        {children((name) => ({
          value: edits[name] ?? saved[name] ?? '',
          onChange: ({ target: { value } }) => setEdits((now) => ({ ...now, [name]: value })),
        }))}
        <FailureNotice error={saving.error} />
        <Group gap="xs">
          <Button type="submit" disabled={!isEdited} loading={saving.isPending}>
            {w.save}
          </Button>
          <span role="status">
            {isEdited ? <Tag tone="warning">{w.unsaved}</Tag> : saving.isSuccess && <Tag tone="good">{w.saved}</Tag>}
          </span>
        </Group>
      </Stack>
    </form>
  );
}
