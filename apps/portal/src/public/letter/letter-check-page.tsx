import { type Payload, unverified } from '@avantan/proof';
import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocationProperty } from 'wouter/use-browser-location';
import { LetterStandingDocument } from '../../api/generated';
import { request } from '../../api/request';
import { dateTime } from '../../language/format';
import { v } from '../../language/vocabulary.words';
import { Empty } from '../../parts/empty';
import { Facts } from '../../parts/facts';
import { Loaded } from '../../parts/loaded';
import { Notice } from '../../parts/notice';
import { Page, Section } from '../../parts/page';
import { titleAndCode } from '../../parts/programme-code';
import { useCounselling } from '../counselling';
import { useRoundName } from '../round-name';
import { useRowName } from '../row-name';
import { useProgrammes } from '../use-programmes';
import { w } from './letter-check.words';

/** Where a letter's QR code leads. All that it shows of her comes from the code; the server says only how that stands. */
export default function LetterCheckPage(): ReactNode {
  const letter = useLocationProperty(() => location.hash.slice(1));
  return (
    <Page title={w.title}>{letter ? <Standing letter={letter} /> : <Empty title={w.scan} hint={w.scanHint} />}</Page>
  );
}

function Standing({ letter }: { letter: string }): ReactNode {
  const { id } = useCounselling();
  const query = useQuery({
    queryKey: ['letter standing', letter],
    queryFn: () => request(LetterStandingDocument, { letter }),
    staleTime: 0,
    gcTime: 0,
  });
  const says = unverified('letter', letter);
  return (
    <Loaded query={query}>
      {({ now, letterStanding: standing }) =>
        standing === 'NOT_GENUINE' || says?.counselling !== id ? (
          <Notice tone="bad" title={w.NOT_GENUINE}>
            {w.notGenuineHint}
          </Notice>
        ) : (
          <>
            <Notice tone={standing === 'HELD' ? 'good' : 'warning'} title={w[standing]}>
              {w.asOf(dateTime(now))} {standing === 'NOT_HELD' && w.askForNew}
            </Notice>
            <Says {...says} />
          </>
        )
      }
    </Loaded>
  );
}

function Says({ name, applicant, round, issuedAt, ...seat }: Payload<'letter'>): ReactNode {
  const [rowName, roundName] = [useRowName(), useRoundName()];
  return (
    <Section title={w.says} lead={w.compare}>
      <Loaded query={useProgrammes()}>
        {({ named }) => {
          const programme = named(seat.programme);
          return (
            <Facts
              facts={[
                [w.name, name],
                [w.id, applicant],
                [v.institute, programme.institute !== programme.id && programme.institute],
                [v.programme, titleAndCode(programme)],
                [w.seatType, rowName(seat)],
                [v.whichRound, !seat.extra && roundName(round)],
                [w.date, dateTime(issuedAt)],
              ]}
            />
          );
        }}
      </Loaded>
      <Text size="sm">
        {w.asToday} {w.address(location.host)}
      </Text>
    </Section>
  );
}
