import { type EventStore, findGaps, type Gap, gapAdvice } from '@avantan/event-store';
import { gauge, logger, repeat, type Stop } from '@avantan/service';

const REWIND_PAUSE = 1000;
const GAP_PAUSE = 10_000;

/** Tells of a database that has come back behind, and of the gaps that this once left. */
export function watchHistory(store: EventStore): Stop {
  let gaps: Gap[] | undefined;
  gauge('avantan_history_gaps', 'Events that streams lack, until "avantan mend" is run.', [], () =>
    Promise.resolve(gaps ? [[{}, gaps.length]] : []),
  );

  const stops = [
    repeat('looking for a rewind', REWIND_PAUSE, () => store.lookForRewind()),
    // The database refuses new gaps, so a store that had none needs no second look.
    repeat('looking for gaps', GAP_PAUSE, async () => {
      if (gaps?.length === 0) return;
      const isFirstLook = !gaps;
      gaps = await findGaps(store.db);
      if (isFirstLook) for (const gap of gaps) logger.error(gap, gapAdvice(gap));
    }),
  ];
  return async () => void (await Promise.all(stops.map((stop) => stop())));
}
