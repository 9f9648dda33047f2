import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { AffectedDocument, AnnulmentPreviewDocument, type Kept } from '../../api/generated';
import { v } from '../../language/vocabulary.words';
import { Loaded } from '../../parts/loaded';
import { Notice, ServerLines } from '../../parts/notice';
import { Paged } from '../../parts/paged';
import { useCounselling } from '../../public/counselling';
import { useApi } from '../../session/signed-in';
import { ApplicantLink } from '../applicants/applicant-link';
import { SeatName } from '../applicants/seat-name';
import { StackedTable } from '../applicants/stacked-table';
import { w } from './annulment.words';
import { OnceShown } from './once-shown';

interface Props {
  readonly round: number;
  readonly keep: Kept[];
  readonly onPossible: (isPossible: boolean) => void;
}

/** Whom an annulment would affect, and how; or why it would be refused. */
export function AnnulmentPreview({ round, keep, onPossible }: Props): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  const [isListed, setListed] = useState(false);
  const query = useQuery({
    queryKey: ['annulment', id, reader, round, keep],
    queryFn: async () => (await ask(AnnulmentPreviewDocument, { id, round, keep })).annulmentPreview,
    gcTime: 0,
    refetchOnWindowFocus: false,
    meta: { isUnchangedByCommands: true },
  });
  return (
    <Loaded query={query}>
      {({ count, obstacle }) =>
        obstacle ? (
          <Notice tone="bad" title={w.impossible}>
            <ServerLines lines={obstacle.split('\n')} />
          </Notice>
        ) : (
          <>
            <Notice tone={count > 0 ? 'warning' : 'info'} title={count > 0 ? w.affects(count) : w.affectsNobody} />
            {count > 0 && (
              <details open={isListed} onToggle={({ currentTarget }) => setListed(currentTarget.open)}>
                <summary>{w.who}</summary>
                {isListed && <Affected round={round} keep={keep} />}
              </details>
            )}
            <OnceShown onChange={onPossible} />
          </>
        )
      }
    </Loaded>
  );
}

function Affected({ round, keep }: Omit<Props, 'onPossible'>): ReactNode {
  const { id } = useCounselling();
  const { ask, reader } = useApi();
  return (
    <Paged
      queryKey={['affected', id, reader, round, keep]}
      read={async (after) => (await ask(AffectedDocument, { id, round, keep, after })).annulmentPreview.affected}
      empty={null}
    >
      {(affected) => (
        <StackedTable
          label={w.who}
          head={[v.applicant, w.seatNow, w.seatAfter, w.besides]}
          rows={affected.map(({ applicant, changes, seatNow, seatAfter, statusAfter }) => [
            <ApplicantLink key="who" applicant={applicant} />,
            seatNow ? <SeatName key="now" seat={seatNow} /> : v.none,
            !changes.includes('SEAT') ? w.same : seatAfter ? <SeatName key="after" seat={seatAfter} /> : v.none,
            changes
              .flatMap((aspect) => (aspect === 'SEAT' ? [] : aspect === 'STATUS' ? w[statusAfter] : w[aspect]))
              .join(' ') || null,
          ])}
        />
      )}
    </Paged>
  );
}
