import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AllotmentFragment } from '../api/generated';
import { v } from '../language/vocabulary.words';
import { Loaded } from '../parts/loaded';
import { Tag } from '../parts/notice';
import { Named } from '../parts/programme-name';
import { useRoundName } from '../public/round-name';
import { usePoolName, useRowName } from '../public/row-name';
import { useProgrammes } from '../public/use-programmes';
import { w } from './record.words';
import { seatSource } from './seat-source';

/** Only a seat that she holds is green. */
export function SeatFacts({ seat, isHeld = true }: { seat: AllotmentFragment; isHeld?: boolean }): ReactNode {
  const { programme, category, round, preference, extra } = seat;
  const [pool, source, roundName] = [usePoolName()(seat), seatSource(seat, useRowName()), useRoundName()];
  return (
    <div className="seat" data-held={isHeld}>
      <Loaded query={useProgrammes()}>{({ named }) => <Named programme={named(programme)} />}</Loaded>
      <Group gap={6} mt="xs">
        <Tag>
          {v.category}: {category}
        </Tag>
        {pool && <Tag>{pool}</Tag>}
        {preference && <Tag>{w.choice(preference)}</Tag>}
        <Tag>{extra ? w.extra : roundName(round)}</Tag>
        {source && <Tag>{w.passedOn(source)}</Tag>}
      </Group>
    </div>
  );
}
