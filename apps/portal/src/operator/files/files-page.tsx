import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Failure } from '../../api/failure';
import { send } from '../../api/send';
import { number } from '../../language/format';
import { Action } from '../../parts/action';
import { Facts } from '../../parts/facts';
import { FailureNotice } from '../../parts/failure-notice';
import { Notice, ServerLines } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { w } from './files.words';
import { ImportProgress } from './import-progress';

const FILES = [
  [
    'seats',
    'programme, category, seats',
    'institute, title, pool, requires, only_for, merit_list, try_order, reserve:PwD',
  ],
  ['applicants', 'applicant, rank', 'category, horizontal, tags'],
  ['ranks', 'applicant, merit_list, rank', ''],
  ['choices', 'applicant, preference, programme', 'category'],
] as const;

type Files = Partial<Record<string, File>>;

interface Changes {
  readonly seatsChanged: boolean;
  readonly enrolled: number;
  readonly corrected: number;
  readonly listsReplaced: number;
  readonly warnings: readonly string[];
}

export function FilesPage(): ReactNode {
  const { id } = useCounselling();
  const { session } = useApi();
  const [files, setFiles] = useState<Files>({});
  const [applied, setApplied] = useState<Changes>();

  const upload = (step: 'check' | 'import'): Promise<Changes> => {
    const body = new FormData();
    for (const [name, file] of Object.entries(files)) if (file) body.set(name, file);
    const options = { method: 'POST', body, token: session?.token, isLong: true };
    return send(`/counsellings/${id}/${step}`, options, (answer) => answer.json() as Promise<Changes>).catch(
      (failure: Failure) => {
        throw step === 'import' && failure.mayHaveActed ? new Failure('UNCONFIRMED') : failure;
      },
    );
  };
  const check = useMutation({ mutationFn: () => upload('check'), onMutate: () => setApplied(undefined) });
  const apply = useMutation({ mutationFn: async () => setApplied(await upload('import')) });
  const pick = (name: string, file: File | undefined): void => {
    setFiles({ ...files, [name]: file });
    setApplied(undefined);
    check.reset();
  };
  // A browser reports no change when the same file is chosen again, and then refuses to read it if it was edited.
  const forget = ({ currentTarget: input }: React.MouseEvent<HTMLInputElement>): void => {
    input.value = '';
    pick(input.name, undefined);
  };

  return (
    <Page title={w.title} lead={w.lead}>
      <Section>
        {FILES.map(([name, needed, others]) => (
          <TextInput
            key={name}
            type="file"
            name={name}
            label={w[name]}
            description={w.columns(needed, others)}
            onClick={forget}
            onChange={({ target }) => pick(name, target.files?.[0])}
          />
        ))}
        <Group>
          <Button
            disabled={!Object.values(files).some(Boolean)}
            loading={check.isPending}
            onClick={() => check.mutate()}
          >
            {w.check}
          </Button>
        </Group>
        {check.isPending && <ImportProgress last="CHECKING" />}
      </Section>
      {check.error && (
        <Stack gap="xs">
          <FailureNotice error={check.error} />
          <Text size="sm">{w.pickAgain}</Text>
        </Stack>
      )}
      {check.data && (
        <Section>
          <Notice
            tone={applied ? 'good' : 'info'}
            title={applied ? w.applied : changesAnything(check.data) ? w.sound : w.nothingNew}
          />
          <Summary changes={applied ?? check.data} />
          {!applied && changesAnything(check.data) && (
            <Group>
              <Action
                label={w.apply}
                title={w.applyTitle}
                button={{ variant: 'filled' }}
                run={() => apply.mutateAsync()}
              >
                <Text>{w.applyWhat}</Text>
                {apply.isPending && <ImportProgress last="STORING" />}
              </Action>
            </Group>
          )}
        </Section>
      )}
    </Page>
  );
}

function changesAnything({ seatsChanged, enrolled, corrected, listsReplaced }: Changes): boolean {
  return seatsChanged || enrolled + corrected + listsReplaced > 0;
}

function Summary({ changes }: { changes: Changes }): ReactNode {
  const counts = (['enrolled', 'corrected', 'listsReplaced'] as const).map(
    (name) => [w[name], number(changes[name])] as const,
  );
  return (
    <>
      <Facts isCompact facts={[[w.seats, changes.seatsChanged ? w.replaced : w.unchanged], ...counts]} />
      {changes.warnings.length > 0 && (
        <Notice tone="warning" title={w.warnings}>
          <ServerLines lines={changes.warnings} />
        </Notice>
      )}
    </>
  );
}
