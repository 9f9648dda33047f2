import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AllotmentFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { Loaded } from '../parts/loaded';
import { Tag } from '../parts/notice';
import { Named } from '../parts/programme-name';
import { useProgrammes } from '../public/use-programmes';
import { w } from './record.words';
import { seatSource } from './seat-source';

export function SeatFacts({ seat }: { seat: AllotmentFragment }): ReactNode {
  const { programme, pool, category, round, preference, extra } = seat;
  const source = seatSource(seat);
  return (
    <div className="seat">
      <Loaded query={useProgrammes()}>{({ named }) => <Named programme={named(programme)} />}</Loaded>
      <Group gap={6} mt="xs">
        <Tag>
          {v.category}: {category}
        </Tag>
        {pool && (
          <Tag>
            {v.pool}: {pool}
          </Tag>
        )}
        {preference && <Tag>{w.choice(preference)}</Tag>}
        <Tag>{extra ? w.extra : v.round(round)}</Tag>
        {source && <Tag>{w.passedOn(source)}</Tag>}
      </Group>
    </div>
  );
}
