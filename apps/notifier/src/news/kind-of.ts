import type { MessageKind } from '@avantan/database';
import { applicationEventIn, type StoredEvent } from '@avantan/event-store';

const KINDS: Partial<Record<StoredEvent['type'], MessageKind>> = {
  RoundPublished: 'RESULT',
  RoundAnnulled: 'ANNULMENT',
  ChoicesSubmitted: 'LIST',
  StepQueried: 'QUERY',
  Withdrew: 'SEAT',
  Reinstated: 'SEAT',
  SeatGranted: 'SEAT',
  SeatDeclined: 'SEAT',
  SeatCancelled: 'SEAT',
  GrantRevoked: 'SEAT',
  StepMissed: 'SEAT',
  ClaimRejected: 'SEAT',
  ClaimRestored: 'SEAT',
  DisclosureCorrected: 'SEAT',
};

export const TOLD_TYPES = Object.keys(KINDS) as StoredEvent['type'][];

/** The message that an event calls for, if any. */
export function kindOf(stored: StoredEvent): MessageKind | undefined {
  if (KINDS[stored.type] !== 'SEAT') return KINDS[stored.type];
  const event = applicationEventIn(stored);
  // A step that is missed at a cut-off is told with that round's result.
  if (event.type === 'StepMissed' && event.round !== undefined) return undefined;
  const movesHer = ['Withdrew', 'Reinstated', 'SeatGranted'].includes(event.type);
  return movesHer || ('lost' in event && event.lost) || ('regained' in event && event.regained) ? 'SEAT' : undefined;
}
