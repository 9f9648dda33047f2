import { type Counselling, currentRound, isOver } from '@avantan/counselling';
import { logsLongerThan } from '@avantan/event-log';
import type { EventStore } from '@avantan/event-store';

/** A shorter log is replayed in half a second, so following it would only hold memory. */
const WORTH_FOLLOWING = 20_000;
/** Later than any instant. */
const UNSCHEDULED = '~';

export interface Following {
  readonly follow: string;
  readonly version: number;
}

export async function whomToFollow(store: EventStore): Promise<Following | undefined> {
  const ids = await logsLongerThan(store.db, WORTH_FOLLOWING);
  const next = nextToClose(await Promise.all(ids.map((id) => store.counselling(id))));
  return next && { follow: next.id, version: next.version };
}

/**
 * Among equals, the first. Undefined while it awaits its result, since a retry must find the replay where the cut-off left
 * it. One that waits for an operator gives way to any with a round to come.
 */
export function nextToClose(counsellings: readonly Counselling[]): Counselling | undefined {
  const closing = (counselling: Counselling): string => {
    const round = currentRound(counselling);
    return round && round.state !== 'ALLOCATED' && round.state !== 'FAILED' ? round.closesAt : UNSCHEDULED;
  };
  const next = counsellings
    .filter((counselling) => !isOver(counselling))
    .reduce<Counselling | undefined>((best, one) => (best && closing(best) <= closing(one) ? best : one), undefined);
  return next && currentRound(next)?.cutOff ? undefined : next;
}
