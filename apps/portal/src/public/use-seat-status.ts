import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type RoundFragment, SeatStatusesDocument, type SeatStatusFragment } from '../api/generated';
import { allPages } from '../api/pages';
import { SLOW_TO_CHANGE } from '../api/queries';
import { readDocument } from '../api/request';
import { useApi } from '../session/signed-in';
import { useCounselling } from './counselling';

/** Tells of the round itself, whatever rulebook has come or gone since. */
export function wasUnderRulebook(statuses: readonly SeatStatusFragment[]): boolean {
  return statuses.some(({ inherited }) => inherited !== null);
}

/** For each round, its rows: all of them, or one programme's. */
export function useSeatStatus(
  rounds: readonly RoundFragment[],
  programme?: string,
): UseQueryResult<SeatStatusFragment[][]> {
  const { id, policy } = useCounselling();
  const { ask, reader, session } = useApi();
  const read = ({ number: round }: RoundFragment): Promise<SeatStatusFragment[]> =>
    !session && programme === undefined
      ? readDocument(`/counsellings/${id}/rounds/${round}/seat-status.json`)
      : allPages(
          async (after) => (await ask(SeatStatusesDocument, { id, round, programme, after })).counselling?.seatStatus,
        );
  return useQuery({
    queryKey: ['seat status', id, reader, rounds.map(({ digest }) => digest), programme, policy.hideRanksBelow],
    queryFn: () => Promise.all(rounds.map(read)),
    meta: { isUnchangedByCommands: true },
    structuralSharing: false,
    ...SLOW_TO_CHANGE,
  });
}
