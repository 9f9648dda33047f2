import type { Seat } from '@avantan/market';
import { type Dated, undoneAmong } from '../annulment/undone-acts';
import { type Application, unknownApplication } from '../application/application';
import { type ApplicationEvent, LOSS_REASONS } from '../application/events';
import { evolveApplication } from '../application/evolve';
import type { Counselling } from '../counselling/counselling';

const REASONS = { ...LOSS_REASONS, SeatForfeited: 'NO_RESPONSE', StandingRestored: 'ANNULLED' } as const;

/** Why her last seat went, or why she left. */
export interface LastLoss {
  readonly reason: (typeof REASONS)[keyof typeof REASONS];
  /** Null if she withdrew with none. */
  readonly seat: Seat | null;
  /** Of the event that says so, among hers. */
  readonly place: number;
  /** The operator's reason. */
  readonly note: string | null;
  readonly steps: readonly string[];
  readonly claim: string | null;
}

/** Undefined while she holds a seat, or is still in and never held one. An application forgets these, so it reads her events. */
export function lastLossIn(events: readonly Dated[], counselling: Counselling): LastLoss | undefined {
  const leavings: Partial<Record<Application['status'], LastLoss>> = {};
  let [application, ofSeat] = [unknownApplication(''), undefined as LastLoss | undefined];
  for (const [place, { event }] of events.entries()) {
    const before = application;
    application = evolveApplication(before, event);
    if (before.seat && !application.seat) ofSeat = lossBy(event, before.seat, place);
    if (before.status === 'ACTIVE' && application.status !== 'ACTIVE' && event.type !== 'StandingRestored')
      leavings[application.status] = lossBy(event, before.seat, place);
  }
  if (application.status !== 'ACTIVE') return leavings[application.status];
  if (application.seat || !ofSeat) return undefined;
  if (!undoneAmong(events, counselling).has(ofSeat.place)) return ofSeat;
  // What cost her the seat no longer stands, and neither does the round that gave it.
  const restored = events.findLastIndex(({ event }) => event.type === 'StandingRestored');
  return { ...ofSeat, reason: 'ANNULLED', place: Math.max(restored, ofSeat.place), note: null, steps: [], claim: null };
}

function lossBy(event: ApplicationEvent, seat: Seat | null, place: number): LastLoss {
  const claims = event.type === 'ClaimRejected' ? [event.claim.category, event.claim.horizontal] : [];
  return {
    reason: REASONS[event.type as keyof typeof REASONS],
    seat,
    place,
    note: ('reason' in event && event.reason) || null,
    steps: event.type === 'StepMissed' ? event.steps : [],
    claim: claims.filter(Boolean).join(', ') || null,
  };
}
