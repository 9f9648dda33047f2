import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SeatFragment } from '../../api/generated';
import { Named } from '../../parts/programme-name';
import { useRowName } from '../../public/row-name';
import { useProgrammes } from '../../public/use-programmes';

/** A seat in a table's cell: its programme, and its row in words. */
export function SeatName({ seat }: { seat: SeatFragment }): ReactNode {
  const programme = useProgrammes().data?.named(seat.programme);
  const rowName = useRowName();
  return (
    <>
      {programme ? <Named programme={programme} /> : seat.programme}
      <Text size="xs">{rowName(seat)}</Text>
    </>
  );
}
