import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty } from '../../parts/empty';
import { publishedRounds, useCounselling } from '../../public/counselling';
import { useApplication } from '../application';
import { w } from './choices.words';
import { asPairs, asProgrammes, isSameList, openFirst } from './list';
import { SortableList } from './sortable-list';
import type { Drafting } from './use-draft';
import type { Prospect, Prospects } from './use-prospects';

interface Props {
  readonly drafting: Drafting;
  readonly prospects: Prospects;
  readonly canPlace: (prospect: Prospect | undefined) => boolean;
  /** The whole list can be changed. */
  readonly isFree: boolean;
  readonly onAdd: () => void;
}

export function MyList({ drafting, prospects, canPlace, isFree, onAdd }: Props): ReactNode {
  const { category } = useApplication();
  const last = publishedRounds(useCounselling()).at(-1);
  const { choices, state, edit, discard } = drafting;
  return (
    <Stack gap="xs">
      {choices.length === 0 ? (
        <Empty title={w.empty} hint={isFree ? w.emptyHint : undefined}>
          {isFree && <Button onClick={onAdd}>{w.add}</Button>}
        </Empty>
      ) : (
        <>
          {isFree && category && <Modes drafting={drafting} own={category} />}
          <Text size="sm" c="dimmed">
            {isFree && w.howToMove} {last && w.ranksFrom(last.number)}
          </Text>
          <SortableList choices={choices} prospects={prospects} canPlace={canPlace} onEdit={edit} />
        </>
      )}
      {state === 'unsaved' && (
        <Group>
          <Button variant="default" onClick={discard}>
            {w.discard}
          </Button>
        </Group>
      )}
    </Stack>
  );
}

/** The mode is not kept anywhere: a list that names categories is in the second one. */
function Modes({ drafting: { choices, edit }, own }: { drafting: Drafting; own: string }): ReactNode {
  const hasPairs = choices.some(({ category }) => category);
  const pattern = hasPairs ? openFirst(choices, own) : choices;
  return (
    <Stack gap="xs" className="row">
      <Checkbox
        label={w.byCategory}
        description={hasPairs ? undefined : w.simpleHint(own)}
        checked={hasPairs}
        onChange={() => edit(hasPairs ? asProgrammes(choices) : asPairs(choices, own))}
      />
      {hasPairs && (
        <div>
          <Button variant="light" disabled={isSameList(pattern, choices)} onClick={() => edit(pattern)}>
            {w.openFirst(own)}
          </Button>
          <Text size="xs" c="dimmed" mt={4}>
            {w.openFirstHint}
          </Text>
        </div>
      )}
    </Stack>
  );
}
