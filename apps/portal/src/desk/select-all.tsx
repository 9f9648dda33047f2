import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { DeskHolderNamesDocument } from '../api/generated';
import { allPages } from '../api/pages';
import { stepName } from '../language/names';
import { FailureNotice } from '../parts/failure-notice';
import { useCounselling } from '../public/counselling';
import { useApi } from '../session/signed-in';
import { w } from './desk.words';
import type { Person } from './person';
import type { FoundHolders, HolderFilter } from './use-holders';

interface Props {
  readonly filter: HolderFilter;
  readonly found: FoundHolders;
  /** Undefined if she has no step to act on. */
  readonly selected: ReadonlySet<string> | undefined;
  readonly onChange: (people: readonly Person[]) => void;
}

/** The box takes those on the screen. The button takes all who match, from every page. Each says how many. */
export function SelectAll({ filter, found: { shown, total }, selected, onChange }: Props): ReactNode {
  const { id } = useCounselling();
  const { ask } = useApi();
  const everyone = useMutation({
    mutationFn: () =>
      allPages(async (after) => (await ask(DeskHolderNamesDocument, { id, ...filter, after })).counselling?.admissions),
    onSuccess: onChange,
  });
  const ticked = shown.filter(({ applicant }) => selected?.has(applicant)).length;
  const state = filter.states?.[0];
  return (
    <>
      <Text size="sm" fw={600} role="status">
        {w.holders(total)}
        {filter.step && state && ` · ${stepName(filter.step)}: ${w[state]}`}
      </Text>
      {selected && total > 0 && (
        <Group gap="xs" mih={30}>
          <Checkbox
            label={w.selectShown(shown.length)}
            checked={ticked === shown.length}
            indeterminate={ticked > 0 && ticked < shown.length}
            onChange={() => onChange(ticked === shown.length ? [] : shown)}
          />
          {total > shown.length && (
            <Button size="xs" variant="default" loading={everyone.isPending} onClick={() => everyone.mutate()}>
              {w.selectAll(total)}
            </Button>
          )}
        </Group>
      )}
      <FailureNotice error={everyone.error} />
    </>
  );
}
