import { type Seat, seatOf } from '@avantan/market';
import type { LossReason } from './application/application';
import { type ApplicationEvent, LOSS_REASONS } from './application/events';
import type { RoundKind } from './counselling/round';

interface About {
  readonly counselling: string;
  readonly round: number;
  readonly applicant: string;
}

/** What downstream services are told. These shapes are released: add to them, and change nothing. */
export type SeatEvent =
  | { readonly type: 'avantan.seat.allotted'; readonly data: About & { readonly seat: Seat } }
  | { readonly type: 'avantan.seat.upgraded'; readonly data: About & { readonly seat: Seat; readonly previous: Seat } }
  | {
      readonly type: 'avantan.seat.released';
      readonly data: About & { readonly previous: Seat; readonly reason: LossReason };
    };

export interface RoundPublishedEvent {
  readonly type: 'avantan.round.published';
  readonly data: Omit<About, 'applicant'> & {
    readonly kind: RoundKind;
    readonly seated: number;
    readonly seatEvents: number;
  };
}

export type AllotmentEvent = SeatEvent | RoundPublishedEvent;

export function allotted(about: About, seat: Seat): SeatEvent {
  return { type: 'avantan.seat.allotted', data: { ...about, seat: seatOf(seat) } };
}

export function upgraded(about: About, seat: Seat, previous: Seat): SeatEvent {
  return { type: 'avantan.seat.upgraded', data: { ...about, seat: seatOf(seat), previous: seatOf(previous) } };
}

export function released(about: About, previous: Seat, reason: LossReason): SeatEvent {
  return { type: 'avantan.seat.released', data: { ...about, previous: seatOf(previous), reason } };
}

/** The seat that an event loses or gives back between cut-offs, if it does. */
export function seatChangeIn(event: ApplicationEvent, counselling: string, applicant: string): SeatEvent | undefined {
  if ('lost' in event && event.lost) {
    return released({ counselling, round: event.lost.round, applicant }, event.lost, LOSS_REASONS[event.type]);
  }
  if ('regained' in event && event.regained) {
    return allotted({ counselling, round: event.regained.round, applicant }, event.regained);
  }
  return undefined;
}
