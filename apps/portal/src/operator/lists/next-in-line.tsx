import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { type Place, PlaceFields } from '../../desk/place-fields';
import { Empty } from '../../parts/empty';
import { Notice } from '../../parts/notice';
import { Lines } from './lines';
import { ListDownloads } from './list-downloads';
import { w } from './lists.words';

export function NextInLine({ place, onChange }: { place: Place; onChange: (place: Place) => void }): ReactNode {
  return (
    <Stack>
      <Notice tone="warning" title={w.noPromise}>
        {w.noPromiseWhy}
      </Notice>
      <Group gap="xs" className="unprinted">
        <Text size="sm">{w.everyProgramme}</Text>
        <ListDownloads list="next-in-line" />
      </Group>
      <div className="desk-fields">
        <PlaceFields place={place} onChange={onChange} noProgramme={w.choose} />
      </div>
      {place.programme ? <Lines key={place.programme} programme={place.programme} /> : <Empty title={w.chooseToSee} />}
    </Stack>
  );
}
