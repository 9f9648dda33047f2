import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { MovesDocument, OverridesDocument, type RoundFragment } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { Tag } from '../../parts/notice';
import { Section } from '../../parts/page';
import { Paged } from '../../parts/paged';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ApplicantLink } from '../applicants/applicant-link';
import { SeatName } from '../applicants/seat-name';
import { StackedTable } from '../applicants/stacked-table';
import { w } from './review.words';

const TONES = { GAIN: 'good', LOSS: 'bad', SAME: undefined } as const;

export function Moves({ round: { number: round, digest } }: { round: RoundFragment }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return (
    <Section title={w.moves}>
      <Paged
        queryKey={['moves', id, reader, digest]}
        empty={<Text c="dimmed">{w.noMoves}</Text>}
        read={async (after) => (await ask(MovesDocument, { id, round, after })).counselling?.review?.moves}
      >
        {(moves) => (
          <StackedTable
            label={w.moves}
            head={[v.applicant, w.before, w.after, w.change]}
            rows={moves.map(({ applicant, before, after, change }) => [
              <ApplicantLink key="who" applicant={applicant} />,
              before && <SeatName key="before" seat={before} />,
              after ? <SeatName key="after" seat={after} /> : v.none,
              <Tag key="change" tone={TONES[change]}>
                {w[change]}
              </Tag>,
            ])}
          />
        )}
      </Paged>
    </Section>
  );
}

export function Overrides({ round: { number: round, digest } }: { round: RoundFragment }): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return (
    <Section title={w.overrides}>
      <Paged
        queryKey={['overrides', id, reader, digest]}
        empty={<Text c="dimmed">{w.noOverrides}</Text>}
        read={async (after) => (await ask(OverridesDocument, { id, round, after })).counselling?.review?.overrides}
      >
        {(overrides) => (
          <StackedTable
            label={w.overrides}
            head={[w.seat, w.holder, w.passedOver, w.overrode]}
            rows={overrides.map(({ seat, holder, passedOver, overrode }) => [
              <SeatName key="seat" seat={seat} />,
              <ApplicantLink key="holder" applicant={holder} />,
              <ApplicantLink key="other" applicant={passedOver} />,
              w[overrode],
            ])}
          />
        )}
      </Paged>
    </Section>
  );
}
